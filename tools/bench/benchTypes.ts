import { execFileSync } from 'node:child_process';
import { cpSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { buildPackage } from '../package/buildPackage.ts';
import { root } from '../workspace.ts';
import { benchDir } from './bundle.ts';
import { interleaved, printTable, Samples, type Target } from './statistics.ts';

const component = (n: number): string => `
  interface Props${n} { title${n}: string; items: { id${n}: number }[]; open: boolean; setOpen: (open: boolean) => void; theme: { name: string } }
  function View${n}({ title${n}, items, open, setOpen, theme }: Props${n}) {
    return <section className={theme.name}><button onClick={() => setOpen(!open)}>{title${n}}</button>{items.map((item) => <p key={item.id${n}}>{item.id${n}}</p>)}</section>;
  }`;

const uses: Record<string, (n: number) => string> = {
  Unwrapped: (n) =>
    `export const use${n} = <View${n} title${n}="" items={[]} open setOpen={() => {}} theme={{ name: '' }} />;`,
  Wrapped: (n) => `
    const items${n} = withData('items', { key: (props: { page${n}: number }) => props.page${n}, load: async (page) => [{ id${n}: page }], passStates: true });
    const Live${n} = compose(withTheme, withState('open', 'setOpen', false), items${n}, withLoading, withError)(View${n});
    export const use${n} = <Live${n} title${n}="" page${n}={1} />;`,
};

/** The whole run of `tsc` on 200 components that all differ, bare and in five-HOC chains. */
export function benchTypes(rounds: number): Target[] {
  cpSync(buildPackage(), join(benchDir, 'dist'), { recursive: true });
  const compilerOptions = {
    strict: true,
    jsx: 'react-jsx',
    module: 'preserve',
    types: [],
    skipLibCheck: true,
    noEmit: true,
  };
  for (const [name, use] of Object.entries(uses)) {
    const imports =
      name === 'Wrapped'
        ? "import { compose, withData, withError, withLoading, withState, withTheme } from './dist/index.js';"
        : '';
    writeFileSync(
      join(benchDir, `${name}.tsx`),
      imports + Array.from({ length: 200 }, (_, n) => component(n) + use(n)).join('\n'),
    );
    writeFileSync(
      join(benchDir, `${name}.json`),
      JSON.stringify({ compilerOptions, files: [`${name}.tsx`] }),
    );
  }
  const samples = new Samples();
  // One run takes under a second and varies by a fifth, so there are more of them.
  for (const name of interleaved(Object.keys(uses), rounds * 10)) {
    const start = performance.now();
    execFileSync(
      process.execPath,
      [join(root, 'node_modules/typescript/bin/tsc'), '--project', `${name}.json`],
      { cwd: benchDir, stdio: 'inherit' },
    );
    samples.add(name, performance.now() - start);
  }
  printTable(
    'Type-checking 200 components, ms',
    Object.keys(uses).map((name) => ({ Components: name, Time: samples.show(name) })),
  );
  return [
    [
      'Type-checking 200 chains, over the components unwrapped',
      samples.ratio('Wrapped', 'Unwrapped'),
      'at most',
      3,
    ],
  ];
}
