// In the process that builds the Storybook: logs the files that a bundler's list of modules lacks.
import fs from 'node:fs';
import nodeModule from 'node:module';
import { fileURLToPath } from 'node:url';
import { STYLESHEET } from './pathOf.ts';

/**
 * A `script` is run by Node, as a config or a plugin is. A `file` is only read, such as a CSS import or an asset.
 * A `package` file is one from `node_modules` that ends up in the build.
 */
export type Read = [kind: 'script' | 'file' | 'package', path: string];

const noted = new Set<string>();

export function note(kind: Read[0], file: unknown): void {
  const path = String(file).startsWith('file:') ? fileURLToPath(String(file)) : file;
  if (typeof path !== 'string' || noted.has(kind + path)) return;
  if (kind !== 'package' && path.includes('node_modules')) {
    // A stylesheet's imports are not among the bundler's modules.
    if (STYLESHEET.test(path)) note('package', path);
    return;
  }
  noted.add(kind + path);
  fs.appendFileSync(process.env.MEANWHILE_READS ?? '', `${JSON.stringify([kind, path])}\n`);
}

/** Notes each file that this process opens or requires. */
export function noteReads(): void {
  for (const api of [fs, fs.promises]) {
    for (const name of [
      'readFile',
      'readFileSync',
      'createReadStream',
      'copyFile',
      'copyFileSync',
    ]) {
      const original: ((...args: unknown[]) => unknown) | undefined = Reflect.get(api, name);
      if (!original) continue;
      const noting = new Proxy(original, {
        apply(target, self, args: unknown[]) {
          note('file', args[0]);
          return Reflect.apply(target, self, args);
        },
      });
      Reflect.set(api, name, noting);
    }
  }
  nodeModule.syncBuiltinESMExports();
  process.on('exit', () => {
    for (const path of Object.keys(nodeModule.createRequire(import.meta.url).cache))
      note('script', path);
  });
}
