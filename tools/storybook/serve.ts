import { serve as serveAt, type Served } from '../../review/src/storybook/serve.ts';

/** Serves a folder on a free loopback port, under a sub-path as most hosts do. */
export function serve(dir: string, headers?: Record<string, string>): Promise<Served> {
  return serveAt(dir, { base: '/site/', headers });
}
