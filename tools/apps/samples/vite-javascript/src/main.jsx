import { createRoot } from 'react-dom/client';
import { fetchJson } from './components/meanwhile/hocs/data/fetchJson';
import { withData } from './components/meanwhile/hocs/data/withData';
import { ArcSpinner } from './components/meanwhile/spinners/ArcSpinner';

const LiveWords = withData('words', { load: () => fetchJson('words.json') })(
  ({ words }) => `Loaded: ${words.join()}`,
);

createRoot(document.querySelector('#root')).render(
  <>
    <ArcSpinner />
    <LiveWords />
  </>,
);
