import type { Setting } from '../docs/Reference.ts';
import { defaultsOf } from './fields';
import { toFields } from './toFields';

// This imports every indicator, so a story that uses it is retaken when any of them changes.
const props = import.meta.glob<Setting[]>(
  ['../../src/spinners/[A-Z]*.tsx', '!**/Wave.tsx', '!**/*.test.*'],
  {
    eager: true,
    query: '?props',
    import: 'default',
  },
);

/** Every prop of an indicator, with the default that its JSDoc states. */
export function documentedProps(name: string): Record<string, unknown> {
  return defaultsOf(toFields(props[`../../src/spinners/${name}.tsx`] ?? []));
}
