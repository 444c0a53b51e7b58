// What a Vite build has to keep, so that a change can be named as its author wrote it. None of it changes a pixel.
import type { InlineConfig, Plugin } from 'vite';
import { cssOrigins } from './cssOrigins.ts';
import { listModules } from './listModules.ts';
import { note } from './noteReads.ts';
import { pathOf } from './pathOf.ts';
import { COMPONENTS, SOURCE_NAMES_FILE, type SourceNames } from './sourceNames.ts';

/** Has each of the project's own modules list its components, with their names and their file. */
function componentNames(): Plugin {
  return {
    name: 'meanwhile-component-names',
    enforce: 'post',
    transform(code, file) {
      if (!/\.[jt]sx?$/.test(file) || /\0|node_modules|\.stor(y|ies)\.|\/\.storybook\//.test(file))
        return undefined;
      const declared =
        /^(?:export )?(?:default )?(?:function|class|const|let|var) ([A-Z]\w*[a-z]\w*)(?<!Context)\b/gm;
      // What only looks like a component may be no object, or be part of a string.
      const lines = [...code.matchAll(declared)].map(
        ([, name]) =>
          `try { (globalThis.${COMPONENTS} ??= new WeakMap()).set(${name}, ${JSON.stringify({ name, file: pathOf(file) })}) } catch {}`,
      );
      return { code: [code, ...lines].join('\n'), map: null };
    },
  };
}

/** Vite bundles its config with what that imports, so Node does not see those files. */
export function noteConfig<Loaded extends { dependencies: string[] } | null>(
  loaded: Loaded,
): Loaded {
  for (const file of loaded?.dependencies ?? []) note('script', file);
  return loaded;
}

/** To be merged into the project's own `config`. */
export function preset({ css, build }: InlineConfig): InlineConfig {
  const names: SourceNames = { classes: {} };
  const theirs = css?.modules;
  const keepsNames = [build?.rolldownOptions?.output].flat().some((output) => output?.keepNames);
  const listNames: Plugin = {
    name: 'meanwhile-source-names',
    generateBundle() {
      this.emitFile({ type: 'asset', fileName: SOURCE_NAMES_FILE, source: JSON.stringify(names) });
    },
  };
  return {
    plugins: [cssOrigins(), componentNames(), listNames, listModules()],
    css: {
      modules: theirs !== false && {
        getJSON(file, classes, output) {
          for (const [written, built] of Object.entries(classes))
            names.classes[built.replace(/ .*/, '')] ??= written;
          theirs?.getJSON?.(file, classes, output);
        },
      },
    },
    build: {
      cssMinify: false,
      // The components of libraries, such as icons, go by the names of their functions.
      ...(!keepsNames && { minify: false }),
      assetsInlineLimit: 0,
      // Nobody sees the list of files, so their gzipped sizes would only cost time.
      reportCompressedSize: false,
      // It says which stylesheets each story loads, and which file each asset came from.
      manifest: true,
    },
  };
}
