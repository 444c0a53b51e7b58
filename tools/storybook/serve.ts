import { preview } from 'vite';

export interface Served extends AsyncDisposable {
  /** Ends in a slash. */
  url: string;
}

/** Serves a folder on a free loopback port, under a sub-path as most hosts do. */
export async function serve(dir: string, headers?: Record<string, string>): Promise<Served> {
  const server = await preview({
    configFile: false,
    logLevel: 'silent',
    appType: 'mpa',
    base: '/site/',
    build: { outDir: dir },
    preview: { host: '127.0.0.1', port: 0, headers },
  });
  const [url] = server.resolvedUrls?.local ?? [];
  if (!url) throw new Error('The local server has no address.');
  return { url, [Symbol.asyncDispose]: () => server.close() };
}
