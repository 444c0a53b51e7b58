/** A value as source code. A function has no text worth showing, so it goes by `name`. */
export function literal(value: unknown, name: string = 'handler'): string {
  if (typeof value === 'function') return name;
  if (typeof value === 'string')
    return `'${JSON.stringify(value).slice(1, -1).replaceAll('\\"', '"').replaceAll("'", "\\'")}'`;
  if (Array.isArray(value)) return `[${value.map((item) => literal(item)).join(', ')}]`;
  if (typeof value !== 'object' || value === null) return String(value);
  const fields = Object.entries(value).map(
    ([key, field]) => `${/^[a-z_]\w*$/i.test(key) ? key : literal(key)}: ${literal(field, key)}`,
  );
  return `{ ${fields.join(', ')} }`;
}

/** An element whose props are given as source code. */
export function jsxElement(tag: string, props: [name: string, code: string][]): string {
  const attributes = props.map(([name, code]) => {
    if (code === 'true') return name;
    // An attribute in quotes has no escapes, and reads `&amp;` as an entity.
    return /^'[^'"\\&]*'$/.test(code) ? `${name}="${code.slice(1, -1)}"` : `${name}={${code}}`;
  });
  const oneLine = ['<' + tag, ...attributes, '/>'].join(' ');
  return oneLine.length <= 72 ? oneLine : `<${tag}\n  ${attributes.join('\n  ')}\n/>`;
}
