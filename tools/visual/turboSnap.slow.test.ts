import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { stripVTControlCharacters } from 'node:util';
import { expect, test } from 'vitest';
import { allIndicators } from '../../workshop/allIndicators';
import { builtStorybook } from '../testing/builtStorybook.ts';
import { root } from '../workspace.ts';
import { baselinesDir, filesOf } from '../../review/src/baselines.ts';
import { readMotion } from '../../review/src/records/motionFile.ts';

const { dir, entries } = await builtStorybook();
const stories = entries.filter(({ type }) => type === 'story');
const { untraced }: { untraced: string[] } = JSON.parse(
  readFileSync(join(root, 'chromatic.config.json'), 'utf8'),
);

/** The CLI's `trace` reads a stats file and git, and talks to no service. */
function trace(...changed: string[]) {
  const { status, stdout, stderr } = spawnSync(
    process.execPath,
    [
      'node_modules/chromatic/dist/bin.cjs',
      'trace',
      `--stats-file=${join(dir, 'preview-stats.json')}`,
      '--mode=compact',
      ...untraced.map((file) => `--untraced=${file}`),
      ...changed,
    ],
    { cwd: root, encoding: 'utf8', env: { ...process.env, DISABLE_ERROR_MONITORING: 'true' } },
  );
  const output = stripVTControlCharacters(stdout + stderr);
  expect(status, output).toBe(0);
  return {
    isFull: output.includes('TurboSnap disabled'),
    files: [...output.matchAll(/^— (.*\.stories\.tsx)$/gm)].map(([, file]) => file!),
  };
}

const OFFERED_AS_FALLBACK =
  'with(Loading|Suspense|Delay|Placeholder|Data)\\.|MeanwhileProvider|/Async';
/** The story files, beyond its own and those that show all, that may use an indicator. */
const users: Record<string, RegExp> = {
  ArcSpinner: new RegExp(
    `${OFFERED_AS_FALLBACK}|useAsync|LifeOfAWait|Pending|Todos|Dashboard|LiveProfileForm|Tokens`,
  ),
  Skeleton: new RegExp(`${OFFERED_AS_FALLBACK}|LiveProductGrid`),
};

test.each([...allIndicators.map(({ name }) => name), 'TextShimmer'])(
  'a change to %s reaches the stories that draw it, and only its own and its users',
  (name) => {
    const { isFull, files } = trace(`src/spinners/${name}.tsx`, `src/spinners/${name}.css`);
    expect(isFull).toBe(false);
    const drawing = stories.filter(({ id }) =>
      readMotion(readFileSync(join(baselinesDir, filesOf(id).motion), 'utf8')).some(
        (one) => one.name === name,
      ),
    );
    expect(drawing).not.toEqual([]);
    expect(files).toEqual(
      expect.arrayContaining(drawing.map(({ importPath }) => importPath.slice(2))),
    );
    const own = new RegExp(`/(${name}|Gallery|InPlace)\\.stories`);
    expect(files.filter((file) => !own.test(file) && !users[name]?.test(file))).toEqual([]);
  },
);

test('a change to the frame around every story takes them all', () => {
  expect(trace('src/hocs/theme/themes.ts').isFull).toBe(true);
});
