import type { Plugin } from 'vite';

/** Serves the JSON that `make` gives, by its path in `folder`, while Storybook runs, and writes it into a build. */
export function generatedFiles(folder: string, make: () => Record<string, object>): Plugin {
  const files = (): Map<string, string> =>
    new Map(
      Object.entries(make()).map(([name, content]) => [
        `${folder}/${name}.json`,
        JSON.stringify(content, null, 2),
      ]),
    );
  return {
    name: `meanwhile-files-${folder}`,
    configureServer({ middlewares }) {
      middlewares.use((request, response, next) => {
        const text = request.url?.startsWith(`/${folder}/`) && files().get(request.url.slice(1));
        if (text) response.setHeader('Content-Type', 'application/json').end(text);
        else next();
      });
    },
    generateBundle() {
      for (const [fileName, source] of files()) this.emitFile({ type: 'asset', fileName, source });
    },
  };
}
