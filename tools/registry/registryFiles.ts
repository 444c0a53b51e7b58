import { registryItems } from './items.js';

const SCHEMAS = 'https://ui.shadcn.com/schema';

/** Each file of the shadcn registry, by its name. */
export function registryFiles(): Record<string, object> {
  const items = registryItems();
  return {
    registry: {
      $schema: `${SCHEMAS}/registry.json`,
      name: 'meanwhile-ui',
      homepage: '..',
      items: items.map((item) => ({
        ...item,
        files: item.files.map(({ content: _, ...file }) => file),
      })),
    },
    ...Object.fromEntries(
      items.map((item) => [item.name, { $schema: `${SCHEMAS}/registry-item.json`, ...item }]),
    ),
  };
}
