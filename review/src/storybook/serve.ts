import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import sirv from 'sirv';

export interface Served extends AsyncDisposable {
  /** Ends in a slash. */
  url: string;
}

interface Options {
  /** The path to serve it under, with a slash at each end. */
  base?: string;
  headers?: Record<string, string>;
  /** Files to answer as if they were not there. */
  hidden?: string[];
}

/** Serves a folder on a free loopback port. */
export async function serve(
  dir: string,
  { base = '/', headers = {}, hidden = [] }: Options = {},
): Promise<Served> {
  const files = sirv(dir, { dev: true, etag: true });
  const missing = new Set(hidden.map((file) => base + encodeURI(file)));
  const server = createServer((request, response) => {
    const { url = '' } = request;
    response.setHeaders(new Map(Object.entries(headers)));
    if (!url.startsWith(base) || missing.has(url.replace(/\?.*/, '')))
      return void response.writeHead(404).end();
    files(Object.assign(request, { url: url.slice(base.length - 1) }), response);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const { port } = server.address() as AddressInfo;
  return {
    url: `http://127.0.0.1:${port}${base}`,
    async [Symbol.asyncDispose]() {
      server.closeAllConnections();
      await once(server.close(), 'close');
    },
  };
}
