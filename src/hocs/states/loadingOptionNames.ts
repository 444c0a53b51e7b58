import type { LoadingOptions } from '../../waits/loading/Wait';

export const loadingOptionNames: readonly (keyof LoadingOptions)[] = [
  'fallback',
  'delay',
  'minDuration',
  'keepMounted',
  'label',
];
