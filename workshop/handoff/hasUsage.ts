import type { Parameters } from 'storybook/internal/types';

/** Whether code can be written from a story's args. It cannot if the story has its own, or says `useIt: false`. */
export function hasUsage({ useIt, indicator, isHoc, docs }: Parameters = {}): boolean {
  return useIt !== false && !indicator && !isHoc && !docs?.source?.code;
}
