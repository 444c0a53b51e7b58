import type { ComponentType, RefAttributes } from 'react';
import type { IndicatorProps } from '../src/spinners/Indicator';

export interface NamedIndicator {
  name: string;
  Indicator: ComponentType<IndicatorProps & RefAttributes<HTMLSpanElement>>;
}

const modules = import.meta.glob<Record<string, NamedIndicator['Indicator']>>(
  ['../src/spinners/[A-Z]*.tsx', '!**/{Indicator,Wave,TextShimmer}.tsx', '!**/*.test.*'],
  { eager: true },
);

/** Every component in src/spinners that is a drawing, and not text. A new file there joins the welcome page and the tests by itself. */
export const allIndicators: NamedIndicator[] = Object.entries(modules).map(([path, exports]) => {
  const name = path.replace(/^.*\/|\.tsx$/g, '');
  const Indicator = exports[name];
  if (!Indicator) throw new Error(`${path} must export a component named ${name}.`);
  return { name, Indicator };
});
