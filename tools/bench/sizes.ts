import { bundle, gzipped } from './bundle.ts';
import type { Target } from './statistics.ts';

/** What an app might import, and the targets for it in bytes: its JavaScript, and that with its CSS. */
const USES: [exports: string, targets: { js?: number; all?: number }][] = [
  ['ArcSpinner', { js: 850, all: 1500 }],
  ['RingSpinner', { all: 2300 }],
  ['compose, withData, withLoading, withError, fetchJson', { js: 5500 }],
  ['withLoading', { js: 5500 }],
  ['AuthProvider, withAuth', { js: 8000 }],
  ['compose, withState, withHandlers, withProps', { js: 2000 }],
];

/** Gzipped bytes, without React. JavaScript and CSS are two files, and so are compressed apart. */
export async function measureSizes(): Promise<Target[]> {
  const sizes: Target[] = [];
  for (const [exports, targets] of USES) {
    const code = `export { ${exports} } from 'meanwhile-ui/index';`;
    const { js, css } = await bundle(code, { withReact: false });
    if (targets.js) sizes.push([`${exports}: JS`, gzipped(js), 'at most', targets.js]);
    if (targets.all)
      sizes.push([`${exports}: JS and CSS`, gzipped(js) + gzipped(css), 'at most', targets.all]);
  }
  return sizes;
}
