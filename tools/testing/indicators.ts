import { allIndicators, type NamedIndicator } from '../../stories/spinners/allIndicators.ts';

const sources = import.meta.glob<string>(['../../src/spinners/[A-Z]*.tsx', '!**/*.test.*'], {
  eager: true,
  query: '?raw',
  import: 'default',
});

/** Every indicator, with the props that its own interface declares. */
export const indicators: (NamedIndicator & { ownProps: string[] })[] = allIndicators.map(
  (indicator) => {
    const { name } = indicator;
    const source = sources[`../../src/spinners/${name}.tsx`] ?? '';
    const [props = ''] = new RegExp(`interface ${name}Props[^]*?^\\}`, 'm').exec(source) ?? [];
    return { ...indicator, ownProps: props.match(/(?<=^ {2})\w+(?=\?:)/gm) ?? [] };
  },
);
