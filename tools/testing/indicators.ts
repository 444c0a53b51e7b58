import type { ComponentType, RefAttributes } from 'react';
import type { IndicatorProps } from '../../src/spinners/Indicator.tsx';

type AnyIndicator = ComponentType<IndicatorProps & RefAttributes<HTMLSpanElement>>;

export interface IndicatorUnderTest {
  name: string;
  Indicator: AnyIndicator;
  /** The props that its own interface declares. */
  ownProps: string[];
}

const modules = import.meta.glob<Record<string, AnyIndicator>>(
  ['../../src/spinners/[A-Z]*.tsx', '!**/Indicator.tsx', '!**/*.test.*'],
  { eager: true },
);
const sources = import.meta.glob<string>(['../../src/spinners/[A-Z]*.tsx', '!**/*.test.*'], {
  eager: true,
  query: '?raw',
  import: 'default',
});

/** Every component in src/spinners: a new file there joins the conformance suite by itself. */
export const indicators: IndicatorUnderTest[] = Object.entries(modules).map(([path, exports]) => {
  const name = path.replace(/^.*\/|\.tsx$/g, '');
  const Indicator = exports[name];
  const props = new RegExp(`interface ${name}Props[^{]*\\{([^]*?)^\\}`, 'm').exec(
    sources[path] ?? '',
  );
  if (!Indicator || !props) throw new Error(`${path} must export ${name} and ${name}Props.`);
  return { name, Indicator, ownProps: props[0].match(/(?<=^ {2})\w+(?=\?:)/gm) ?? [] };
});
