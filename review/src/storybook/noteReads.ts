import fs from 'node:fs';
import nodeModule from 'node:module';
import { fileURLToPath } from 'node:url';

/**
 * Writes the path of each file that this process opens into `logFile`. A bundler's list of modules lacks
 * CSS imports, assets and settings.
 */
export function noteReads(logFile: string): void {
  const log = fs.openSync(logFile, 'a');
  const noted = new Set<string>();
  function note(file: unknown): void {
    const path = String(file).startsWith('file:') ? fileURLToPath(String(file)) : file;
    if (typeof path !== 'string' || noted.has(path)) return;
    noted.add(path);
    fs.writeSync(log, `${path}\n`);
  }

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
          note(args[0]);
          return Reflect.apply(target, self, args);
        },
      });
      Reflect.set(api, name, noting);
    }
  }
  nodeModule.syncBuiltinESMExports();

  // Node has this from 22.15 on. Before that, a script that git ignores and a setting imports is missed.
  nodeModule.registerHooks?.({
    resolve(specifier, context, next) {
      const found = next(specifier, context);
      note(found.url);
      return found;
    },
  });
}
