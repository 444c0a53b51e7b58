// A review that skips stories, or is taken in shards, says what one of every story says.
import assert from 'node:assert/strict';
import { renameSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import type { TestContext } from 'node:test';
import { assertApproved, assertPassed, assertRefused, BASELINES, stories } from './assertions.ts';
import type { Run, Team } from './Team.ts';

const STORIES = [
  'kit-button--plain',
  'kit-alert--plain',
  'kit-header',
  'team-tokens',
  'team-reach',
];
const PASSES = 'node_modules/.cache/meanwhile/passes.json';
const ICON = 'node_modules/lucide-react/dist/esm/icons/check.mjs';

/** Gives whole numbers below `limit`, the same ones for the same `seed`. */
function randomFrom(seed: number): (limit: number) => number {
  let state = seed;
  return (limit) => (state = (state * 48_271) % 0x7f_ff_ff_ff) % limit;
}

type Edit = [what: string, make: (team: Team, n: number) => void, taken: RegExp];

const colour = (n: number): string => `#${(0x40 + n * 8).toString(16)}2040`;

/** `n` is from 0 to 19. */
const EDITS: Edit[] = [
  [
    'a Sass module',
    (team, n) => team.edit('src/ui/Alert.module.scss', 'padding: 10px', `padding: ${11 + n}px`),
    /1 of 5 stories, because src\/ui\/Alert.module.scss changed/,
  ],
  [
    'an imported SVG file',
    (team, n) => team.edit('src/assets/logo.svg', 'teal', colour(n)),
    /1 of 5 stories, because src\/assets\/logo.svg changed/,
  ],
  [
    'a CSS import',
    (team, n) => team.edit('design/tokens.css', '#0000ff', colour(n)),
    /1 of 5 stories, because design\/tokens.css changed/,
  ],
  [
    'a file behind url()',
    (team, n) => team.edit('design/dot.svg', '#008000', colour(n)),
    /1 of 5 stories, because .*design\/dot.svg/,
  ],
  [
    'a lazy import',
    (team, n) => team.edit('stories/Lazy.tsx', '#008000', colour(n)),
    /1 of 5 stories, because stories\/Lazy.tsx changed/,
  ],
  [
    'a static file',
    (team, n) => team.edit('public/square.svg', '#0000ff', colour(n)),
    /5 of 5 stories, because square.svg changed since the last review, which can affect any/,
  ],
  [
    'a class that Tailwind finds in a file that no story imports',
    (team) => team.write('src/Unused.tsx', `export const name = '${['pl', 11].join('-')}';`),
    /5 of 5 stories, because src\/globals.css changed/,
  ],
  [
    'a variable in a file that git ignores',
    (team, n) => team.write('.env.local', `VITE_SAMPLE=Sample ${n}`),
    /5 of 5 stories, because \.env\.local /,
  ],
  [
    'a baseline',
    (team, n) => team.edit(`${BASELINES}/kit-header--plain.aria.yml`, /$/, `- text: Sample ${n}\n`),
    /1 of 5 stories, because the baselines changed/,
  ],
];

function verdictOf({ status, result }: Run): object {
  const { causes = [], broken, changed, leftOut } = result ?? {};
  return { status, lines: causes.map(({ line }) => line), broken, changed, leftOut };
}

export async function proveReach(steps: TestContext, team: Team): Promise<void> {
  const seed = Number(process.env.SEED ?? 1);
  const random = randomFrom(seed);

  await steps.test(`random edits get the verdict of --all (SEED=${seed})`, () => {
    assert.equal(team.review(STORIES).status, 0);
    const passes = team.read(PASSES);
    team.write('notes.md', 'Sample notes');
    assert.match(team.review(STORIES).output, /Took 0 of 5 stories/);

    const order = EDITS.map((edit) => ({ edit, place: random(1e6) })).toSorted(
      (a, b) => a.place - b.place,
    );
    for (const { edit } of order) {
      const [what, make, taken] = edit;
      // So that no story is taken because of the edit before.
      team.write(PASSES, passes);
      make(team, random(20));
      try {
        const some = team.review(STORIES);
        assert.equal(some.status, 1, `${what}\n${some.output}`);
        assert.match(some.output, taken, `${what}\n${some.output}`);
        // A review that took every story was the same as one with --all.
        if (/5 of 5 stories/.test(some.output)) continue;
        assert.deepEqual(verdictOf(some), verdictOf(team.review([...STORIES, '--all'])), what);
      } finally {
        rmSync(join(team.dir, '.env.local'), { force: true });
        team.resetTo('HEAD');
      }
    }
  });

  await steps.test(
    'a patched dependency reaches the stories that use it, also through an index',
    () => {
      const icon = team.read(ICON);
      team.useIconIndex();
      assertPassed(team.review(STORIES));
      team.edit(ICON, 'M20 6', `M${random(20)} 2`);
      try {
        const { output, result } = team.review(STORIES);
        assert.match(output, /2 of 5 stories, because a package or generated code changed/);
        assert.deepEqual(stories(result?.changed), ['kit-button--plain', 'kit-header--plain']);
      } finally {
        team.write(ICON, icon);
      }
    },
  );

  await steps.test('against a commit, only what a change reaches is taken of either', () => {
    team.edit('design/dot.svg', '#008000', colour(random(20)));
    const { output, result } = team.review([...STORIES, '--against=HEAD']);
    assert.match(output, /Took 1 of 5 stories, because .*design\/dot.svg/);
    assert.deepEqual([result?.changed.length, result?.same], [2, []]);
    // Its report says nothing of the baselines of the others, so an approval looks at those itself.
    rmSync(join(team.dir, BASELINES, 'kit-header--plain.aria.yml'));
    assertApproved(team.approve(STORIES));
    assert.ok(team.has(`${BASELINES}/kit-header--plain.aria.yml`));
    assert.match(team.review(STORIES).output, /Took 0 of 5 stories/);
  });

  await steps.test("a commit is built with the working tree's local settings", () => {
    team.write('.env.local', 'VITE_SAMPLE=Sample');
    try {
      assertPassed(team.review(['team-reach', '--all', '--against=HEAD']));
      assert.equal(team.review(['team-reach']).status, 1);
    } finally {
      rmSync(join(team.dir, '.env.local'));
    }
  });

  await steps.test('shards give the report of one run, and a missing one is an error', () => {
    team.edit('src/ui/button.tsx', 'px-2.5', 'px-4');
    team.edit('src/ui/Spinner.css', '800ms', '900ms');
    team.edit('src/ui/Alert.stories.tsx', 'export const Tolerant', 'export const Renamed');
    const flags = ['kit-', '--all'];
    const report = (): string[] =>
      ['summary.json', 'result.json'].map((file) => team.read(`visual-report/${file}`));
    const whole = team.review(flags);
    assert.match(whole.output, /px-2.5 → px-4, in 3 stories[^]*800 ms → 900 ms[^]*Renamed: 1/);
    const expected = report();

    const takeShard = (index: number): void =>
      assert.equal(team.review([...flags, `--shard=${index}/3`]).status, 0);
    takeShard(3);
    renameSync(join(team.dir, 'visual-report'), join(team.dir, 'third'));
    takeShard(1);
    assertRefused(team.review(['merge', 'visual-report', 'third']), /Shard 2 of 3 is missing/);
    team.review(['kit-header', '--shard=2/3']);
    assertRefused(team.review(['merge', 'visual-report', 'third']), /with other filters/);
    takeShard(2);
    assert.equal(team.review(['merge', 'visual-report', 'third']).status, 1);
    assert.deepEqual(report(), expected);
    assert.match(team.read('visual-report/index.html'), /<b>Before<\/b> one cycle 800 ms/);

    rmSync(join(team.dir, 'third/shard-3-of-3/after'), { recursive: true });
    assertRefused(team.review(['merge', 'visual-report', 'third']), /is damaged/);
    rmSync(join(team.dir, 'third'), { recursive: true });
  });
}
