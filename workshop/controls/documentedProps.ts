import { defaultsOf } from './fields';
import { readInterface, readProps } from './readProps';

// This reaches every indicator, so Chromatic takes whatever imports it again when any of them changes.
const sources = import.meta.glob<string>(['../../src/spinners/[A-Z]*.tsx', '!**/*.test.*'], {
  eager: true,
  query: '?raw',
  import: 'default',
});

const sourceOf = (name: string): string => sources[`../../src/spinners/${name}.tsx`] ?? '';

/** The props that an indicator declares itself, each with its default. */
export function declaredProps(name: string): Record<string, unknown> {
  return defaultsOf(readInterface(sourceOf(name), `${name}Props`));
}

/** Every prop of an indicator, with its default. */
export function documentedProps(name: string): Record<string, unknown> {
  return defaultsOf(readProps(sourceOf(name), name));
}
