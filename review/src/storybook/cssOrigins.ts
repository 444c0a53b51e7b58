import { existsSync, readFileSync } from 'node:fs';
import postcss, { AtRule, Rule, type Declaration, type Node } from 'postcss';
import type { Plugin } from 'vite';
import { pathOf, STYLESHEET } from './pathOf.ts';

/** The selector that a declaration ends up under, without what compilers spell in their own ways. */
function selectorOf({ parent }: Node): string {
  if (!parent) return '';
  // Tailwind's own at-rules.
  if (parent instanceof AtRule && parent.name === 'theme') return ':root,:host';
  if (parent instanceof AtRule && parent.name === 'utility') return `.${parent.params}`;
  const outer = selectorOf(parent);
  if (!(parent instanceof Rule)) return outer;
  const own = parent.selector.replace(/[\s"']|:(?=:)/g, '');
  return own.includes('&') ? own.replaceAll('&', outer) : outer + own;
}

/** What to look a declaration up by, best first. A compiler may merge several into a shorthand, and renames the classes of a CSS module. */
function keysOf(declaration: Declaration, entry: string): string[] {
  const [selector, { prop, value }] = [selectorOf(declaration), declaration];
  return [
    `${selector} ${prop}`,
    selector,
    ...(entry.includes('.module.') ? [`${prop}: ${value}`] : []),
  ];
}

type Resolve = (path: string, importer: string) => Promise<{ id: string } | null>;

/** For each rule and declaration in `entry` and in the project's stylesheets that it imports, the last file that has it. */
async function findDeclarations(entry: string, resolve: Resolve): Promise<Map<string, string>> {
  const [files, seen] = [new Map<string, string>(), new Set<string>()];
  async function read(file: string): Promise<void> {
    if (seen.has(file) || !/(?<!node_modules.*)\.css$/.test(file) || !existsSync(file)) return;
    seen.add(file);
    const sheet = postcss.parse(readFileSync(file, 'utf8'));
    for (const node of sheet.nodes) {
      if (node.type !== 'atrule' || node.name !== 'import') continue;
      const [, path = ''] = /^(?:url\()?["']?([^"')]+)/.exec(node.params) ?? [];
      await read((await resolve(path, file).catch(() => null))?.id ?? '');
    }
    sheet.walkDecls((declaration) => {
      for (const key of keysOf(declaration, entry)) files.set(key, file);
    });
  }
  await read(entry);
  return files;
}

const origin = (file: string): string => `! origin: ${pathOf(file)}`;

/**
 * Says in comments which file each piece of a built stylesheet came from. It does so after the CSS is compiled,
 * since Tailwind moves both comments and declarations.
 */
export function cssOrigins(): Plugin {
  return {
    name: 'meanwhile-css-origins',
    async transform(css, entry) {
      if (!STYLESHEET.test(entry)) return undefined;
      // A byte order mark is only skipped at the very start.
      const code = `/*${origin(entry)} */${css.replace(/^\uFEFF/, '')}`;
      try {
        const files = await findDeclarations(entry, (...given) => this.resolve(...given));
        if ([...files.values()].every((file) => file === entry)) return { code, map: null };
        const sheet = postcss.parse(code);
        let last = entry;
        sheet.walkDecls((declaration) => {
          const [file = entry] = keysOf(declaration, entry).flatMap((key) => files.get(key) ?? []);
          if (file !== last) declaration.before({ text: origin(file), raws: { left: '' } });
          last = file;
        });
        return { code: sheet.toString(), map: null };
      } catch {
        // CSS that the build forgives may not parse. All of it is then put down to `entry`.
        return { code, map: null };
      }
    },
  };
}
