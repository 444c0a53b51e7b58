import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { compose } from './components/meanwhile/hocs/core/compose';
import { fetchJson } from './components/meanwhile/hocs/data/fetchJson';
import { withData } from './components/meanwhile/hocs/data/withData';
import { withError } from './components/meanwhile/hocs/states/withError';
import { withLoading } from './components/meanwhile/hocs/states/withLoading';
import { ArcSpinner } from './components/meanwhile/spinners/ArcSpinner';

const Words = ({ words }: { words: string[] }): string => `Loaded: ${words.join()}`;

const words = withData('words', {
  load: (_, { signal }) => fetchJson<string[]>('words.json', { signal }),
  passStates: true,
});
const LiveWords = compose(words, withLoading, withError)(Words);

createRoot(document.querySelector('#root') ?? document.body).render(
  <StrictMode>
    <ArcSpinner />
    <LiveWords />
  </StrictMode>,
);
