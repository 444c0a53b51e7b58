import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import type { Plugin } from 'vite';
import { hashOf } from './hashOf.ts';
import { note } from './noteReads.ts';
import { normalizePath, STYLESHEET } from './pathOf.ts';

/** Only a build with our preset has this file. It holds a `Module[]`. */
export const MODULES_FILE = 'meanwhile-review-modules.json';

export interface Module {
  /** From the project's folder. A package's module, or one that a plugin makes up, has none. */
  file?: string;
  /** Of its compiled code. It is the same in any checkout. */
  hash: string;
  /** Whether every story loads it. */
  isEntry?: boolean;
  /** Places in the list. */
  imports: number[];
  lazyImports: number[];
  /** The built files that hold it. */
  chunks: string[];
}

/** Storybook's list of the story files. Each story loads it, but none of the other files through it. */
const STORY_LIST = /builder-vite\/storybook-stories\.js$/;
/** These only put together what they import, under names made from absolute paths. */
const STORYBOOKS_OWN = /virtual:\/@storybook\/builder-vite\//;

/** Writes the build's modules into `MODULES_FILE`. One more stands for the constants that Vite defines. */
export function listModules(): Plugin {
  let constants = '';
  return {
    name: 'meanwhile-list-modules',
    configResolved({ define, env }) {
      constants = JSON.stringify([define, env]);
    },
    writeBundle({ dir = '.' }, bundle) {
      const ids = [...this.getModuleIds()];
      const chunks = new Map<string, string[]>();
      for (const output of Object.values(bundle))
        if (output.type === 'chunk')
          for (const id of new Set([...output.moduleIds, output.facadeModuleId ?? '']))
            chunks.set(id, [...(chunks.get(id) ?? []), output.fileName]);

      const installedIn = ids.flatMap((id) => /^\0?(.+?)\/node_modules\//.exec(id)?.[1] ?? []);
      const folders = [...new Set([normalizePath(process.cwd()), ...installedIn])].toSorted(
        (a, b) => b.length - a.length,
      );
      const portable = (text: string): string =>
        folders.reduce((rest, folder) => rest.replaceAll(folder, ''), text);

      // A bundler lists them in the order in which it happened to finish them.
      ids.sort((a, b) => (portable(a) < portable(b) ? -1 : 1));
      const places = new Map(ids.map((id, index) => [id, index]));
      const modules = ids.map((id): Module => {
        const info = STORY_LIST.test(id) ? undefined : this.getModuleInfo(id);
        const code = STORYBOOKS_OWN.test(id) ? '' : (info?.code ?? '');
        const path = id.replace(/\?.*/, '');
        const isOwn = !/\0|node_modules/.test(id) && existsSync(path);
        if (/^[^\0]*node_modules\/(?!\.(cache|vite))/.test(id)) note('package', path);
        // A stylesheet counts by what is built from it. For the others, the source tells apart the assets that they name.
        const source = isOwn && !STYLESHEET.test(id) ? hashOf(readFileSync(path)) : '';
        const placesOf = (all: readonly string[] = []): number[] =>
          all.flatMap((one) => places.get(one) ?? []);
        return {
          file: isOwn ? normalizePath(relative('.', path)) : undefined,
          hash: hashOf(source + portable(code).replace(/__VITE_ASSET__[\w$-]+__/g, '')),
          isEntry: info?.isEntry,
          imports: placesOf(info?.importedIds),
          lazyImports: placesOf(info?.dynamicallyImportedIds),
          chunks: chunks.get(id) ?? [],
        };
      });
      const defined: Module = {
        file: "Vite's define or env",
        hash: hashOf(portable(constants)),
        isEntry: true,
        imports: [],
        lazyImports: [],
        chunks: [],
      };
      writeFileSync(join(dir, MODULES_FILE), JSON.stringify([...modules, defined]));
    },
  };
}
