import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';

/**
 * @param {string} app A folder with a `package.json`.
 * @param {string} folder The folder of copies, from there.
 * @returns {[file: string, line: string][]}
 */
function adviceIn(app, folder) {
  const manifest = readFileSync(join(app, 'package.json'), 'utf8');
  const packages = manifest.match(/(?<="(dev)?dependencies"\s*:\s*)\{[^}]*/gi)?.join() ?? '';
  /** @type {(pattern: RegExp) => string | undefined} */
  const find = (pattern) => readdirSync(app).find((name) => pattern.test(name));
  const flatConfig = find(/^eslint\.config\./);

  /** @type {[tool: string, file: string, line: string][]} */
  const tools = [
    ['prettier', '.prettierignore', folder],
    ['oxfmt', '.oxfmtrc.json', `"ignorePatterns": ["${folder}"]`],
    [
      '@biomejs/biome',
      find(/^biome\.jsonc?$/) ?? 'biome.json',
      `"!${folder}" at the end of files.includes, which is ["**"] if you have none`,
    ],
    flatConfig
      ? ['eslint', flatConfig, `{ ignores: ['${folder}'] },`]
      : ['eslint', '.eslintignore', folder],
    ['stylelint', '.stylelintignore', folder],
    ['knip', find(/^\.?knip\./) ?? 'knip.json', `"ignore": ["${folder}/**"]`],
  ];
  return tools
    .filter(([tool]) => packages.includes(`"${tool}":`))
    .filter(
      ([, file]) =>
        !existsSync(join(app, file)) || !readFileSync(join(app, file), 'utf8').includes(folder),
    )
    .map(([, file, line]) => [file, line]);
}

/**
 * Copies cannot follow every app's formatting or file names. This gives the line to add to the ignore
 * list of each tool that the app has, unless its settings name the folder already.
 * @param {string} app
 * @param {string} folder The folder of copies, from the app's top.
 * @returns {string[]}
 */
export function ignoreAdvice(app, folder) {
  /** @type {(from: string, to: string) => string} */
  const way = (from, to) => relative(from, to).replaceAll('\\', '/');
  // In a monorepo, the tools are often at the top of the repository.
  let top = app;
  while (!existsSync(join(top, '.git')) && top !== dirname(top)) top = dirname(top);
  return [...new Set([app, top])]
    .filter((dir) => existsSync(join(dir, 'package.json')))
    .flatMap((dir) =>
      adviceIn(dir, way(dir, join(app, folder))).map(
        ([file, line]) => `  ${way(app, join(dir, file))}:  ${line}`,
      ),
    );
}
