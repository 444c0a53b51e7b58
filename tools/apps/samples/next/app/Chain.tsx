'use client';

import {
  compose,
  withData,
  withError,
  withLoading,
  withWindowSize,
  type WindowSizeProps,
} from 'meanwhile-ui';

const Words = ({ words, windowSize }: { words: string[] } & WindowSizeProps): string =>
  `Loaded: ${words.join()} at ${windowSize.width}`;

const words = withData('words', { load: async () => ['Sample'], passStates: true });

export const Chain = compose(withWindowSize, words, withLoading, withError)(Words);
