import { basename } from 'node:path';
import { expect, test } from 'vitest';
import { registryItems } from '../registry/items.js';
import { bundle } from './bundle.ts';
import { measureSizes } from './sizes.ts';

// These are over their targets (see docs/performance.md), so they are held where they stand.
const held: Record<string, number> = {
  'ArcSpinner: JS': 1090,
  'ArcSpinner: JS and CSS': 2160,
  'RingSpinner: JS and CSS': 3320,
  'compose, withData, withLoading, withError, fetchJson: JS': 8150,
};

test('every size is within its budget', async () => {
  const over = (await measureSizes()).filter(
    ([what, bytes, , target]) => bytes > (held[what] ?? target),
  );
  expect(over).toEqual([]);
});

const library = registryItems().filter(({ files }) => /^src\/(spinners|hocs)/.test(files[0]!.path));

test('importing one export from the package brings no file that it does not itself import', async () => {
  expect(library.length).toBeGreaterThan(60);
  for (const { title, files } of library) {
    const { modules } = await bundle(`export { ${title} } from 'meanwhile-ui/index';`, {
      withReact: false,
    });
    const own = new Set(files.map(({ path }) => basename(path)));
    const names = modules.map((path) => basename(path)).filter((name) => /\.tsx?$/.test(name));
    expect(names).toContain(basename(files[0]!.path));
    expect(
      names.filter((name) => !own.has(name)),
      title,
    ).toEqual([]);
  }
});
