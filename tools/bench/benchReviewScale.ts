import { execFileSync, spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { root } from '../workspace.ts';
import { printTable, round, type Target } from './statistics.ts';
import { tempDir } from '../../review/src/tempDir.ts';

const [SMALL, LARGE] = [500, 3000];
const STORIES_IN_A_FILE = 10;
const REVIEW = join(root, 'review/src/cli.ts');

/** A stock Storybook with a component, a stylesheet and a file of stories for every ten stories. */
function generate(dir: string, count: number): void {
  function write(file: string, text: string): void {
    mkdirSync(dirname(join(dir, file)), { recursive: true });
    writeFileSync(join(dir, file), text);
  }
  symlinkSync(join(root, 'node_modules'), join(dir, 'node_modules'), 'junction');
  write('package.json', '{ "type": "module" }');
  write(
    '.storybook/main.js',
    "export default { framework: '@storybook/react-vite', stories: ['../src/*.stories.jsx'] };",
  );
  for (let n = 0; n < count / STORIES_IN_A_FILE; n++) {
    write(
      `src/Card${n}.css`,
      `.card-${n} { width: 240px; padding: 12px; border: 2px solid hsl(${n} 60% 40%) }`,
    );
    write(
      `src/Card${n}.jsx`,
      `import './Card${n}.css';
       export function Card${n}({ title }) { return <div className="card-${n}"><h2>{title}</h2><button>Open</button></div>; }`,
    );
    const stories = Array.from(
      { length: STORIES_IN_A_FILE },
      (_, one) => `export const Sample${one} = { args: { title: 'Sample ${n}.${one}' } };`,
    );
    write(
      `src/Card${n}.stories.jsx`,
      `import { Card${n} } from './Card${n}.jsx';\nexport default { component: Card${n} };\n${stories.join('\n')}`,
    );
  }
}

/** The resident memory of a process and of all that it has started, in MB. */
function memoryOf(pid: number): number {
  const table = execFileSync('ps', ['-A', '-o', 'pid=,ppid=,rss='], { encoding: 'utf8' });
  const rows = table.split('\n').map((line) => line.trim().split(/\s+/).map(Number));
  const sum = (id?: number): number =>
    rows.reduce(
      (total, [own, parent, size = 0]) =>
        total + (own === id ? size : 0) + (parent === id ? sum(own) : 0),
      0,
    );
  return sum(pid) / 1024;
}

/** Every story is new, which is a review's most costly case: it reads all styles, and reports all pictures. */
async function measure(count: number): Promise<{ seconds: number; memory: number }> {
  using scratch = tempDir();
  const cwd = scratch.path;
  generate(cwd, count);
  // The build is Storybook's, and is not measured.
  spawnSync(process.execPath, [REVIEW, 'card0--sample-0'], { cwd });
  const [start, output]: [number, string[]] = [performance.now(), []];
  const child = spawn(process.execPath, [REVIEW, '--all'], { cwd });
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (text) => output.push(text));
  let memory = 0;
  const timer = setInterval(() => (memory = Math.max(memory, memoryOf(child.pid ?? 0))), 1000);
  await once(child, 'close');
  clearInterval(timer);
  if (!output.join('').includes(`Stories: ${count} new, 0 unchanged`))
    throw new Error(output.join(''));
  return { seconds: (performance.now() - start) / 1000, memory };
}

/** How a review's time and memory grow with the number of stories. It needs `ps`, so not Windows. */
export async function benchReviewScale(): Promise<Target[]> {
  const [small, large] = [await measure(SMALL), await measure(LARGE)];
  printTable(
    'A review of a generated Storybook',
    [small, large].map(({ seconds, memory }, index) => ({
      Stories: index ? LARGE : SMALL,
      Seconds: round(seconds),
      'Most memory, MB': round(memory),
    })),
  );
  const perStory = large.seconds / LARGE / (small.seconds / SMALL);
  return [
    [`Time for a story among ${LARGE}, over one among ${SMALL}`, perStory, 'at most', 1.2],
    [`Memory for ${LARGE} stories, over ${SMALL}`, large.memory / small.memory, 'at most', 1.3],
  ];
}
