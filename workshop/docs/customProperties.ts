import type { ItemFile } from './Item';

interface Declaration {
  property: string;
  value: string;
  isShared: boolean;
}

/** The text between the bracket that ends at `start` and its partner. */
function inside(text: string, start: number): string {
  let [end, depth] = [start, 1];
  for (; depth > 0 && end < text.length; end++)
    depth += Number(text[end] === '(') - Number(text[end] === ')');
  return text.slice(start, end - 1);
}

/** A default as a reader needs it: with each private property replaced by what it falls back on, or by its name. */
function readable(value: string): string {
  const found = /var\(--_([\w-]+)/.exec(value);
  if (!found) return value.replace(/\s+/g, ' ').trim();
  const whole = inside(value, found.index + 'var('.length);
  return readable(value.replace(`var(${whole})`, /,([^]*)/.exec(whole)?.[1] ?? found[1] ?? ''));
}

function declarationsIn({ path, content }: ItemFile): Declaration[] {
  const isShared = path.endsWith('/Indicator.css');
  return [...content.replace(/\/\*[^]*?\*\//g, '').matchAll(/([\w-]+):([^;{}]+);/g)].map(
    ([, property = '', value = '']) => ({ property, value, isShared }),
  );
}

/** The public custom properties that some stylesheets read, each with its default. */
export function customProperties(files: ItemFile[]): [name: string, fallback: string][] {
  const sheets = files.filter(({ path }) => path.endsWith('.css'));
  // What an indicator sets on its own root takes the place of the shared rule.
  const replaced = sheets
    .flatMap((file) =>
      declarationsIn({ ...file, content: /@layer[^{]*\{([^}]*)/.exec(file.content)?.[1] ?? '' }),
    )
    .filter(({ isShared }) => !isShared);
  const declarations = sheets
    .flatMap(declarationsIn)
    .filter(
      ({ property, isShared }) => !isShared || !replaced.some((own) => own.property === property),
    )
    // A private property may read one for a purpose of its own, with another default.
    .toSorted((a, b) => Number(a.property.startsWith('--')) - Number(b.property.startsWith('--')));

  const found = new Map<string, string>();
  for (const { value } of declarations) {
    for (const { index, 0: start } of value.matchAll(/var\((?=\s*--meanwhile-)/g)) {
      const [, name = '', fallback = ''] =
        /^\s*([\w-]+),?([^]*)/.exec(inside(value, index + start.length)) ?? [];
      if (!found.get(name)) found.set(name, readable(fallback));
    }
  }
  return [...found].toSorted(([a], [b]) => a.localeCompare(b));
}
