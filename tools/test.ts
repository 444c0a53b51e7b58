// npm test, and npm run test:slow: runs each part even if one fails, and ends with a line for each.
import { spawnSync } from 'node:child_process';
import { buildPackage } from './package/buildPackage.ts';
import { buildStorybook } from './storybook/buildStorybook.ts';
import { OLDER_REACTS } from './testing/olderReacts.ts';
import { runTool, UserError } from './UserError.ts';
import { root } from './workspace.ts';

const vitest = (...projects: string[]): string[] => [
  'node_modules/vitest/vitest.mjs',
  'run',
  ...projects.map((name) => `--project=${name}`),
];

/** The parts of each command, as arguments for Node. */
const SUITES: Record<string, Record<string, string[]>> = {
  quick: {
    'Unit and type tests': vitest('react-newest', 'types', 'node'),
    'Stories: interaction tests, axe in both themes, visual review': [
      'tools/visual/review.ts',
      '--axe',
    ],
  },
  slow: {
    ...Object.fromEntries(OLDER_REACTS.map((one) => [`React ${one}`, vitest(`react-${one}`)])),
    'The oldest Apollo Client': vitest('apollo-oldest'),
    'The stories in a development build': vitest('stories'),
    'Host pages, zoom, and the built Storybook from end to end': vitest('slow'),
  },
};

function since(start: number): string {
  const seconds = Math.round((performance.now() - start) / 1000);
  return `${Math.floor(seconds / 60)}:${String(seconds % 60).padStart(2, '0')}`;
}

await runTool(async () => {
  const [name = '', ...more] = process.argv.slice(2);
  const parts = Object.entries(SUITES[name] ?? {});
  if (parts.length === 0 || more.length > 0)
    throw new UserError(
      'This runs every test, and takes no filter. For some of them, use `npm run test:some -- <part of a path>` or `npm run visual -- <part of a name>`.',
    );

  // Built here, or two tests that start together would each build their own.
  buildPackage();
  buildStorybook();

  const results = parts.map(([title, args], index) => {
    console.log(`\n[${index + 1}/${parts.length}] ${title}`);
    const start = performance.now();
    const { status, signal } = spawnSync(process.execPath, args, { cwd: root, stdio: 'inherit' });
    if (signal) throw new UserError(`The tests were stopped by ${signal}.`);
    return { title, passed: status === 0, took: since(start) };
  });

  console.log();
  for (const { title, passed, took } of results)
    console.log(`${passed ? 'Passed' : 'FAILED'}  ${took}  ${title}`);
  console.log(`In all  ${since(0)}`);
  return results.every(({ passed }) => passed);
});
