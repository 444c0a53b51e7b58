import type { LoadingOptions } from '../../waits/loading/LoadingGate';

export const loadingOptionNames: readonly (keyof LoadingOptions)[] = [
  'fallback',
  'delay',
  'minDuration',
  'keepMounted',
  'label',
];
