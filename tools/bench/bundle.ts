import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { build } from 'vite';
import { cacheDir, root } from '../workspace.ts';
import { tempDir } from '../../review/src/tempDir.ts';

/** Where the peers are installed, and so where code that imports them has to be. */
export const benchDir: string = join(cacheDir, 'bench');

export interface Bundle {
  js: string;
  css: string;
  /** The files that left code in it. */
  modules: string[];
}

/** A minified production build of `code`, in which `meanwhile-ui` is the source of this checkout. */
export async function bundle(code: string, { withReact }: { withReact: boolean }): Promise<Bundle> {
  mkdirSync(benchDir, { recursive: true });
  using scratch = tempDir(benchDir);
  const dir = scratch.path;
  writeFileSync(join(dir, 'entry.jsx'), code);
  const result = await build({
    configFile: false,
    root: dir,
    logLevel: 'silent',
    mode: 'production',
    define: { 'process.env.NODE_ENV': '"production"' },
    oxc: { jsx: { runtime: 'automatic', development: false } },
    resolve: { alias: { 'meanwhile-ui': join(root, 'src') }, dedupe: ['react', 'react-dom'] },
    build: {
      write: false,
      modulePreload: false,
      rolldownOptions: {
        input: join(dir, 'entry.jsx'),
        preserveEntrySignatures: 'strict',
        external: withReact ? [] : [/^react(-dom)?($|\/)/],
      },
    },
  });
  const output = [result].flat().flatMap((each) => ('output' in each ? each.output : []));
  const chunks = output.filter((file) => file.type === 'chunk');
  return {
    js: chunks.map((chunk) => chunk.code).join(''),
    css: output
      .map((file) =>
        file.type === 'asset' && file.fileName.endsWith('.css') ? String(file.source) : '',
      )
      .join(''),
    modules: chunks.flatMap((chunk) =>
      Object.entries(chunk.modules).flatMap(([id, { renderedLength }]) =>
        renderedLength > 0 ? id : [],
      ),
    ),
  };
}

export function gzipped(text: string): number {
  return text ? gzipSync(text, { level: 9 }).length : 0;
}
