import { bundle, gzipped } from './bundle.ts';

/** What an app might import. */
const USES = [
  'ArcSpinner',
  'RingSpinner',
  'DotsSpinner',
  'BarsSpinner',
  'PulseSpinner',
  'WheelSpinner',
  'SpokesSpinner',
  'PendingButton',
  'Async',
  'withAsync',
  'withLoading',
  'compose, withData, withLoading, withError, fetchJson',
  'AuthProvider, withAuth',
  'compose, withState, withHandlers, withProps',
];

export type Size = { exports: string; js: number; css: number };

/** Gzipped bytes, without React. JavaScript and CSS are two files, and so are compressed apart. */
export async function measureSizes(): Promise<Size[]> {
  const sizes: Size[] = [];
  for (const exports of USES) {
    const { js, css } = await bundle(`export { ${exports} } from 'meanwhile-ui/index';`, {
      withReact: false,
    });
    sizes.push({ exports, js: gzipped(js), css: gzipped(css) });
  }
  return sizes;
}
