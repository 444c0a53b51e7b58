import { bundle, gzipped, type Bundle } from './bundle.ts';
import type { Target } from './statistics.ts';

const alone = (name: string): Promise<Bundle> =>
  bundle(`export { ${name} } from 'meanwhile-ui/spinners/${name}';`, { withReact: false });

/** Gzipped bytes, without React. JavaScript and CSS are two files, and so are compressed apart. */
export async function measureSizes(): Promise<Target[]> {
  const [arc, ring] = [await alone('ArcSpinner'), await alone('RingSpinner')];
  const all = await bundle("export * from 'meanwhile-ui/index';", { withReact: false });
  return [
    ['ArcSpinner, JS, bytes', gzipped(arc.js), 'at most', 850],
    ['ArcSpinner, JS and CSS, bytes', gzipped(arc.js) + gzipped(arc.css), 'at most', 1400],
    ['RingSpinner, JS and CSS, bytes', gzipped(ring.js) + gzipped(ring.css), 'at most', 2300],
    ['Whole library, JS, bytes', gzipped(all.js), 'at most', 10_000],
    ['Whole library, CSS, bytes', gzipped(all.css), 'at most', 3000],
  ];
}
