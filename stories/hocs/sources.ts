// The text of the demos and of the library, so that a docs page cannot drift from either.
const demos = import.meta.glob<string>(['./*/demos.tsx', './*/*Demos.tsx'], {
  eager: true,
  query: '?raw',
  import: 'default',
});
const library = import.meta.glob<string>(['../../src/{hocs,apollo}/**/*.{ts,tsx}', '!**/*.test*'], {
  eager: true,
  query: '?raw',
  import: 'default',
});

const exporting = (name: string): string => String.raw`export (?:function|const|class) ${name}\b`;

const fileOf = (name: string, files: Record<string, string>): string =>
  Object.values(files).find((text) => new RegExp(exporting(name)).test(text)) ?? '';

/** The JSDoc of an export, as Markdown. Its other tags are in the tables. */
function commentOn(name: string, file: string): string {
  const [, comment = ''] =
    new RegExp(String.raw`/\*\*((?:(?!\*/)[^])*)\*/\n${exporting(name)}`).exec(file) ?? [];
  return comment
    .replace(/^ \* ?/gm, '')
    .split(/^(?=@\w)/m)
    .map((part) => part.replace(/^@example\n([^]*)/, '```tsx\n$1```').replace(/^@[^]*/, ''))
    .join('')
    .trim();
}

/** The demo of the export `name`: what it is called, the text of its file, and what both JSDocs say. */
export function findDemo(name: string): { demoName: string; file: string; description: string } {
  const demoName = `${name[0]?.toUpperCase()}${name.slice(1)}Demo`;
  const file = fileOf(demoName, demos);
  if (!file) throw new Error(`Export \`${demoName}\` from a demos.tsx under stories/hocs.`);
  const description = `${commentOn(name, fileOf(name, library))}\n\n${commentOn(demoName, file)}`;
  return { demoName, file, description };
}

/** `code` under the imports of `file` that it uses, with the library's under the name that apps know. */
export function withImports(code: string, file: string): string {
  const byModule = new Map<string, string[]>();
  for (const [, names = '', path = ''] of file.matchAll(/^import \{([^}]*)\} from '(.*)'/gm)) {
    const from = path
      .replace(/.*src\/apollo.*/, 'meanwhile-ui/apollo')
      .replace(/.*src\/(hocs|spinners).*/, 'meanwhile-ui');
    const used = names
      .split(',')
      .map((name) => name.trim())
      .filter((name) => name && new RegExp(`\\b${name.replace('type ', '')}\\b`).test(code));
    if (used.length > 0 && !from.startsWith('.'))
      byModule.set(from, [...(byModule.get(from) ?? []), ...used]);
  }
  const imports = [...byModule].map(
    ([from, names]) => `import { ${names.toSorted().join(', ')} } from '${from}';\n`,
  );
  return `${imports.join('')}\n${code}`;
}

/** Args that set up what is around the component: its backend, session or analytics. */
export const SURROUNDINGS: string[] = ['latency', 'failure', 'empty', 'session', 'track'];
