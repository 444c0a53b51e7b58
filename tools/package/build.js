// node tools/package/build.js [folder]: compiles the package, by default into dist.
// JavaScript, because npm runs it for an install from git, on whatever Node the machine has.
// That also rules out tsdown, which needs Node 22.18 and does not start on Node 20.
import { execFileSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { IN_CSS, packageFiles, read, root } from '../registry/imports.js';
import { whyUnshippable } from './whyUnshippable.js';

const dist = resolve(root, process.argv[2] ?? 'dist');

/**
 * @param {string} dir
 * @returns {string[]} Every file under it, in a fixed order.
 */
function filesIn(dir) {
  const entries = readdirSync(dir, { withFileTypes: true }).sort((a, b) =>
    a.name < b.name ? -1 : 1,
  );
  return entries.flatMap((entry) =>
    entry.isDirectory() ? filesIn(join(dir, entry.name)) : join(dir, entry.name),
  );
}

/**
 * @param {string} dir
 * @param {'esnext' | 'commonjs'} module
 * @returns {void}
 */
function compile(dir, module) {
  const tsc = [
    join(root, 'node_modules/typescript/bin/tsc'),
    '--project',
    join(root, 'tools/package/tsconfig.json'),
    '--outDir',
    dir,
    '--module',
    module,
    '--verbatimModuleSyntax',
    `${module === 'esnext'}`,
  ];
  execFileSync(process.execPath, tsc, { stdio: 'inherit' });

  // The source suits a bundler, since that is where it gets copied to. Plain Node wants extensions
  // and cannot import CSS. No line moves, so the source maps stay true.
  for (const file of filesIn(dir).filter((name) => !name.endsWith('.map'))) {
    const text = readFileSync(file, 'utf8')
      .replace(/^(import |require\()['"].*\.css['"]\)?;/gm, '')
      .replace(
        /(from |import\(|require\()(['"])(\.\.?(?:\/[^'"]*)?)\2/g,
        (_, lead, quote, path) => {
          const isFile = existsSync(join(dirname(file), `${path}.js`));
          return `${lead}${quote}${isFile ? path : `${path.replace(/\/$/, '')}/index`}.js${quote}`;
        },
      );
    writeFileSync(file, text);
  }
}

const obstacle = whyUnshippable();
if (obstacle) {
  console.error(`The package cannot be built: ${obstacle}`);
  process.exit(2);
}

rmSync(dist, { recursive: true, force: true });
compile(dist, 'esnext');
// For Jest, whose own `require` cannot load an ES module.
compile(join(dist, 'cjs'), 'commonjs');
writeFileSync(join(dist, 'cjs', 'package.json'), '{ "type": "commonjs", "sideEffects": false }\n');

const sheets = packageFiles()
  .filter((file) => file.endsWith('.css'))
  .map((file) => read(file).replace(IN_CSS, ''));
writeFileSync(join(dist, 'styles.css'), sheets.join('\n'));
writeFileSync(join(dist, 'styles.d.css.ts'), 'export {};\n');
