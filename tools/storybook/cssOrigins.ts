import { dirname, relative, resolve } from 'node:path';
import type { Plugin } from 'vite';

/** Says in a comment which file each piece of a built stylesheet came from, so that a review can name it. */
export function cssOrigins(): Plugin {
  const origin = (file: string): string =>
    `/*! origin: ${relative('.', file)
      .replaceAll('\\', '/')
      .replace(/^.*node_modules\//, '')} */`;
  return {
    name: 'meanwhile-css-origins',
    apply: 'build',
    enforce: 'pre',
    transform: {
      filter: { id: /\.(css|scss|less)$/ },
      handler(css, file) {
        const marked = css.replace(
          /^@import (?:url\()?['"](\.[^'"]*)['"].*;/gm,
          (statement, path: string) =>
            origin(resolve(dirname(file), path)) + statement + origin(file),
        );
        return { code: origin(file) + marked, map: null };
      },
    },
  };
}
