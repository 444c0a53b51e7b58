import type { Plugin } from 'vite';

/** Serves the files that `list` names while Storybook runs, and writes them into a build. Their paths start with `prefix`. */
export function generatedFiles(
  prefix: string,
  list: () => Record<string, () => string | Promise<string>>,
): Plugin {
  return {
    name: `meanwhile-files-${prefix}`,
    configureServer({ middlewares }) {
      middlewares.use(({ url = '' }, response, next) => {
        const make = url.startsWith(`/${prefix}`) ? list()[url.slice(1)] : undefined;
        if (!make) return next();
        const type = url.endsWith('.json') ? 'application/json' : 'text/plain; charset=utf-8';
        Promise.resolve(make()).then(
          (text) => response.setHeader('Content-Type', type).end(text),
          next,
        );
      });
    },
    async generateBundle() {
      for (const [fileName, make] of Object.entries(list()))
        this.emitFile({ type: 'asset', fileName, source: await make() });
    },
  };
}
