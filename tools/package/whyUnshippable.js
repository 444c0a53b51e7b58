import { importsOf, packageFiles, read } from '../registry/imports.js';

/**
 * @param {string} file
 * @returns {string | undefined}
 */
function faultOf(file) {
  if (!file.startsWith('src/')) return 'is outside src. Move it there.';
  if (!/(?<!\.module)\.(tsx?|css)$/.test(file))
    return 'needs a bundler. Use plain CSS, and write a picture as JSX or as a data: URL.';
  const [, other] =
    /^@?import (?:url\()?['"]([^.].*\.css|https?:.*?)['"]|url\(['"]?(\.\.?\/[^'")]*)/m
      .exec(read(file))
      ?.filter(Boolean) ?? [];
  if (other) return `refers to ${other}. Put its content in src, as CSS or as a data: URL.`;
  const peers = [
    'react',
    'react-dom',
    ...(file.startsWith('src/apollo/') ? ['@apollo/client'] : []),
  ];
  const foreign = importsOf(file).find((name) => !/^[^@].*\//.test(name) && !peers.includes(name));
  return (
    foreign &&
    `imports ${foreign}, which an app may not have. Import only React, and files in src by relative paths.`
  );
}

/**
 * @param {string[]} [entries] By default, the package's own.
 * @returns {string | undefined} Why the package, which has scripts, one stylesheet and no dependency, cannot hold these files.
 */
export function whyUnshippable(entries) {
  const file = packageFiles(entries).find(faultOf);
  return file && `${file} ${faultOf(file)}`;
}
