// Compiles the package for the oldest Node that it supports, into dist or the folder that is given. `npm pack` runs this.
import { copyFileSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'vite';
import { bundlePageDriver } from './src/bundlePageDriver.ts';

const at = (path: string): string => join(import.meta.dirname, path);
const { dependencies }: { dependencies: object } = JSON.parse(
  readFileSync(at('package.json'), 'utf8'),
);
const outDir = process.argv[2] ?? at('dist');
const driver = JSON.stringify(await bundlePageDriver());

await build({
  configFile: false,
  logLevel: 'warn',
  root: at('.'),
  ssr: { noExternal: true, external: Object.keys(dependencies) },
  plugins: [
    {
      // From source, the script for the page is bundled at each run. The package has it ready.
      name: 'bundled-page-driver',
      load: (id) =>
        id.endsWith('/bundlePageDriver.ts')
          ? `export const bundlePageDriver = async () => ${driver};`
          : null,
    },
  ],
  build: {
    outDir,
    emptyOutDir: true,
    ssr: true,
    target: 'node20',
    rolldownOptions: {
      // The others are loaded into the process that builds the Storybook.
      input: ['cli', 'storybook/preload', 'storybook/resolveVite', 'storybook/preset'].map((name) =>
        at(`src/${name}.ts`),
      ),
      output: { chunkFileNames: '[name]-[hash].js' },
    },
  },
});
copyFileSync(at('src/report/report.css'), join(outDir, 'report.css'));
