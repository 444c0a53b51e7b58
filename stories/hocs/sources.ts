// The text of the demos and of the library, so that a docs page cannot drift from either.
const demos = import.meta.glob<string>(['./*/demos.tsx', './*/*Demos.tsx', '../waits/*Demos.tsx'], {
  eager: true,
  query: '?raw',
  import: 'default',
});
const library = import.meta.glob<string>(
  ['../../src/{waits,hocs,apollo}/**/*.{ts,tsx}', '!**/*.test*'],
  {
    eager: true,
    query: '?raw',
    import: 'default',
  },
);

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

const uses = (code: string, name: string): boolean => new RegExp(`\\b${name}\\b`).test(code);

/** `code` under the declarations of `file` that it uses, and those that they use. */
function withDeclarations(code: string, file: string): string {
  const paragraphs = file.split(/\n\n(?=\S)/).map((text) => text.replace(/^export /gm, '').trim());
  // From the last to the first, since each only uses those before it.
  return paragraphs.reduceRight((all, text) => {
    const names = text.match(/(?<=^(?:async )?(?:function|const|type|interface) )\w+/gm) ?? [];
    const isUsed = names.some((name) => uses(all, name) && !all.includes(`function ${name}(`));
    return isUsed ? `${text}\n\n${all}` : all;
  }, code);
}

/**
 * `snippet` as a file that compiles, with all that it takes from `file`. The library is imported under the
 * name that apps know, and the sample components from a folder that stands for the reader's own.
 */
export function withImports(snippet: string, file: string): string {
  const code = withDeclarations(snippet, file);
  const byModule = new Map<string, string[]>();
  for (const [, type, names = '', path = ''] of file.matchAll(
    /^import (type )?\{([^}]*)\} from '(.*)'/gm,
  )) {
    const from = path
      .replace(/.*src\/apollo.*/, 'meanwhile-ui/apollo')
      .replace(/.*src\/(hocs|waits|spinners).*/, 'meanwhile-ui')
      .replace(/^\..*\//, './your/');
    const used = names
      .split(',')
      .map((name) => name.trim())
      .filter((name) => name && uses(code, name.replace('type ', '')))
      .map((name) => (type ?? '') + name);
    if (used.length > 0) byModule.set(from, [...(byModule.get(from) ?? []), ...used]);
  }
  const imports = [...byModule].map(
    ([from, names]) => `import { ${names.toSorted().join(', ')} } from '${from}';\n`,
  );
  return `${imports.join('')}\n${code}`;
}

/** The docs parameters that show the source of the function that is the demo of `name`. */
export function codeOf(name: string): object {
  const { demoName, file } = findDemo(name);
  const [source = ''] = new RegExp(String.raw`function ${demoName}\([^]*?\n\}\n`).exec(file) ?? [];
  return {
    canvas: { sourceState: 'shown' },
    source: { type: 'code', transform: () => withImports(source, file) },
  };
}

/** Args that set up what is around the component: its backend, session or analytics. */
export const SURROUNDINGS: string[] = ['latency', 'failure', 'empty', 'session', 'track'];
