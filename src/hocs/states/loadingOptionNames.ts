import type { LoadingOptions } from './LoadingGate';

export const loadingOptionNames: readonly (keyof LoadingOptions)[] = [
  'fallback',
  'delay',
  'minDuration',
  'keepMounted',
  'label',
];
