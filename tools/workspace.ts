import { join } from 'node:path';

/** The top folder of the checkout. */
export const root: string = join(import.meta.dirname, '..');

/** Where the tools keep what they can make again. */
export const cacheDir: string = join(root, 'node_modules', '.cache', 'meanwhile');
