// Loaded ahead of a build. It writes the path of each file that Node opens into the file that
// MEANWHILE_READS names: the bundler's list of modules lacks CSS imports, assets and settings.
import fs from 'node:fs';
import { registerHooks, syncBuiltinESMExports } from 'node:module';
import { fileURLToPath } from 'node:url';

const log = fs.openSync(process.env.MEANWHILE_READS ?? '', 'a');
const noted = new Set();

/**
 * @param {unknown} file
 * @returns {void}
 */
function note(file) {
  const path = String(file).startsWith('file:') ? fileURLToPath(String(file)) : file;
  if (typeof path !== 'string' || noted.has(path)) return;
  noted.add(path);
  fs.writeSync(log, `${path}\n`);
}

for (const module of [fs, fs.promises]) {
  for (const name of ['readFile', 'readFileSync', 'createReadStream', 'copyFile', 'copyFileSync']) {
    const original = Reflect.get(module, name);
    if (!original) continue;
    /** @type {ProxyHandler<Function>} */
    const noting = {
      apply(target, self, args) {
        note(args[0]);
        return Reflect.apply(target, self, args);
      },
    };
    Reflect.set(module, name, new Proxy(original, noting));
  }
}
syncBuiltinESMExports();

registerHooks({
  resolve(specifier, context, next) {
    const found = next(specifier, context);
    note(found.url);
    return found;
  },
});
