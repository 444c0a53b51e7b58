import { ArcSpinner, compose, fetchJson, withData, withError, withLoading } from 'meanwhile-ui';
import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import 'meanwhile-ui/styles.css';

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
