import { follow, itemFor, javaScript, registryItems } from './items.js';
import type { Item } from '../../workshop/docs/Item.ts';

const SCHEMAS = 'https://ui.shadcn.com/schema';

const json = (value: object): string => JSON.stringify(value, null, 2);
const withSchema = (item: Item): string =>
  json({ $schema: `${SCHEMAS}/registry-item.json`, ...item });
const head = { $schema: `${SCHEMAS}/registry.json`, name: 'meanwhile-ui' };
const withoutContent = (item: Item): object[] => item.files.map(({ content: _, ...file }) => file);

/** The `registry.json` at the root. It has a line for each item, and no figure that an edit would change. */
export function rootRegistry(): string {
  const lines = registryItems().map((item) =>
    JSON.stringify({ ...item, meta: undefined, files: withoutContent(item) }),
  );
  return (
    json({ ...head, homepage: '.', items: [] }).replace(
      '[]',
      () => `[\n    ${lines.join(',\n    ')}\n  ]`,
    ) + '\n'
  );
}

/** The shadcn registry that the Storybook serves, by path. `r/js` has each item in JavaScript. */
export function registryFiles(): Record<string, () => string | Promise<string>> {
  const items = registryItems();
  const converted = new Map<string, string | Promise<string>>();

  async function inJavaScript({ files }: Item): Promise<string> {
    const [entry, dialect] = [files[0]?.path ?? '', await javaScript()];
    // Most files are in many items.
    const convert: typeof dialect.convert = (source, path) => {
      const text = converted.get(path) ?? dialect.convert(source, path);
      converted.set(path, text);
      return text;
    };
    return withSchema(itemFor(entry, await follow([entry], { ...dialect, convert }), dialect));
  }

  const listed = items.map((item) => ({ ...item, files: withoutContent(item) }));
  return Object.fromEntries([
    ['r/registry.json', () => json({ ...head, homepage: '..', items: listed })],
    ...items.map((item) => [`r/${item.name}.json`, () => withSchema(item)]),
    ...items.map((item) => [`r/js/${item.name}.json`, () => inJavaScript(item)]),
  ]);
}
