import { basename } from 'node:path';
import { expect, test } from 'vitest';
import { registryItems } from '../registry/items.js';
import { bundle } from './bundle.ts';
import { measureSizes } from './sizes.ts';

/** Each as it stands, with a little room. */
const held: Record<string, [js: number, css: number]> = {
  ArcSpinner: [1070, 1095],
  RingSpinner: [1610, 1962],
  DotsSpinner: [1010, 1190],
  BarsSpinner: [1010, 1190],
  PulseSpinner: [960, 1030],
  WheelSpinner: [1430, 1390],
  SpokesSpinner: [1110, 1150],
  PendingButton: [3900, 1410],
  Async: [10_680, 3100],
  withAsync: [12_350, 3100],
  withLoading: [8310, 2790],
  'compose, withData, withLoading, withError, fetchJson': [12_740, 3100],
  'AuthProvider, withAuth': [10_440, 1760],
  'compose, withState, withHandlers, withProps': [1800, 0],
};

test('no size has grown', async () => {
  const over = (await measureSizes()).filter(({ exports, js, css }) => {
    const [mostJs = 0, mostCss = 0] = held[exports] ?? [];
    return js > mostJs || css > mostCss;
  });
  expect(over).toEqual([]);
});

const library = registryItems().filter(({ files }) =>
  /^src\/(spinners|waits|hocs)/.test(files[0]!.path),
);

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
