const sources = import.meta.glob<string>(['../../src/spinners/[A-Z]*.tsx', '!**/*.test.*'], {
  eager: true,
  query: '?raw',
  import: 'default',
});

/** A `@default` that is a value, and not a description of one. */
function parse(text: string = ''): unknown {
  if (text.startsWith("'")) return text.slice(1, -1);
  return /^([\d.]+|true|false|\[.*\])$/.test(text) ? JSON.parse(text) : undefined;
}

/** The props that one interface declares, each with the default in its JSDoc. */
export function declaredProps(
  file: string,
  name: string = `${file}Props`,
): Record<string, unknown> {
  const [body = ''] =
    new RegExp(`interface ${name}[^]*?^\\}`, 'm').exec(
      sources[`../../src/spinners/${file}.tsx`] ?? '',
    ) ?? [];
  const props = [...body.matchAll(/(?:@default (.*)\n +\*\/\n)? {2}(\w+)\?:/g)];
  return Object.fromEntries(props.map(([, text, prop]) => [prop, parse(text)]));
}

/** Every prop of an indicator, with its default. */
export function documentedProps(name: string): Record<string, unknown> {
  const hasValue = sources[`../../src/spinners/${name}.tsx`]?.includes('ProgressProps');
  return {
    ...declaredProps('Indicator'),
    ...(hasValue && declaredProps('Indicator', 'ProgressProps')),
    ...declaredProps(name),
  };
}
