import { isValidElement } from 'react';

const indent = (code: string): string => code.replace(/^/gm, '  ');

/** An array or an object as source code, with each of its values written by `write`. */
function collection(value: object, write: (item: unknown, key?: string) => string): string {
  if (Array.isArray(value)) return `[${value.map((item) => write(item)).join(', ')}]`;
  const fields = Object.entries(value).map(
    ([key, field]) => `${/^[a-z_]\w*$/i.test(key) ? key : literal(key)}: ${write(field, key)}`,
  );
  const oneLine = `{ ${fields.join(', ')} }`;
  return oneLine.length <= 100 ? oneLine : `{\n${indent(fields.join(',\n'))},\n}`;
}

/** A value as source code. A function has no text worth showing, so it goes by `name`. */
export function literal(value: unknown, name: string = 'handler'): string {
  if (typeof value === 'function') return name;
  if (typeof value === 'string')
    return `'${JSON.stringify(value).slice(1, -1).replaceAll('\\"', '"').replaceAll("'", "\\'")}'`;
  return typeof value === 'object' && value !== null ? collection(value, literal) : String(value);
}

/** An element whose props are given as source code. */
export function jsxElement(tag: string, props: [name: string, code: string][]): string {
  const attributes = props.map(([name, code]) => {
    if (code === 'true') return name;
    // An attribute in quotes has no escapes, and reads `&amp;` as an entity.
    return /^'[^'"\\&]*'$/.test(code) ? `${name}="${code.slice(1, -1)}"` : `${name}={${code}}`;
  });
  const oneLine = ['<' + tag, ...attributes, '/>'].join(' ');
  return oneLine.length <= 72 ? oneLine : `<${tag}\n${indent(attributes.join('\n'))}\n/>`;
}

/** The name that a component or a tag is written with. */
export function nameOf(type: unknown): string | undefined {
  if (typeof type === 'string') return type;
  const { displayName, name, render, type: inner } = Object(type);
  const own: unknown = displayName ?? name;
  if (typeof own === 'string' && /^[A-Z]\w*$/.test(own)) return own;
  return render || inner ? nameOf(render ?? inner) : undefined;
}

/** The value of a prop, which may hold elements and handlers. */
function valueCode(value: unknown): string {
  if (typeof value === 'function') return nameOf(value) ?? '() => {}';
  if (value instanceof Date) return `new Date('${value.toJSON()}')`;
  if (isValidElement<object>(value)) return elementCode(nameOf(value.type) ?? '', value.props);
  return typeof value === 'object' && value !== null
    ? collection(value, valueCode)
    : literal(value);
}

function childCode(child: unknown): string {
  if (Array.isArray(child)) return child.map(childCode).join('');
  if (child == null || typeof child === 'boolean') return '';
  if (typeof child === 'string' && !/[<>{}&\n]/.test(child)) return child;
  return isValidElement(child) ? valueCode(child) : `{${valueCode(child)}}`;
}

/** An element whose props are given as values, its children among them. */
export function elementCode(tag: string, { children, ...props }: { children?: unknown }): string {
  const given = Object.entries(props).filter(([, value]) => value !== undefined);
  const empty = jsxElement(
    tag,
    given.map(([name, value]) => [name, valueCode(value)]),
  );
  const inside = childCode(children);
  const body = empty.includes('\n') && isValidElement(children) ? `\n${indent(inside)}\n` : inside;
  return inside ? empty.replace(/ ?\/>$/, () => `>${body}</${tag}>`) : empty;
}
