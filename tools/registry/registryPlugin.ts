import type { Plugin } from 'vite';
import { registryItems } from './items.js';

const SCHEMAS = 'https://ui.shadcn.com/schema';

/** The text of each file of the shadcn registry, by its path. */
function registryFiles(): Map<string, string> {
  const items = registryItems();
  const index = {
    $schema: `${SCHEMAS}/registry.json`,
    name: 'meanwhile-ui',
    homepage: '..',
    items: items.map((item) => ({
      ...item,
      files: item.files.map(({ content: _, ...file }) => file),
    })),
  };
  return new Map([
    ['r/registry.json', JSON.stringify(index, null, 2)],
    ...items.map((item): [string, string] => [
      `r/${item.name}.json`,
      JSON.stringify({ $schema: `${SCHEMAS}/registry-item.json`, ...item }, null, 2),
    ]),
  ]);
}

/** Serves the registry while Storybook runs, and writes it into a build. */
export function registryPlugin(): Plugin {
  return {
    name: 'meanwhile-registry',
    configureServer({ middlewares }) {
      middlewares.use((request, response, next) => {
        const text = request.url?.startsWith('/r/') && registryFiles().get(request.url.slice(1));
        if (text) response.setHeader('Content-Type', 'application/json').end(text);
        else next();
      });
    },
    generateBundle() {
      for (const [fileName, source] of registryFiles())
        this.emitFile({ type: 'asset', fileName, source });
    },
  };
}
