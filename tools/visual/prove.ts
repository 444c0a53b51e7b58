// npm run visual:prove: makes each kind of change in a copy of the checkout, and checks that the
// real commands give the right result. It needs the pinned browser, so Linux x64.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { copyFileSync, existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { pinnedChromium } from '../browser/pinnedChromium.ts';
import { Sandbox } from '../testing/Sandbox.ts';
import { root } from '../workspace.ts';
import { BASELINES, storyOf } from './baselines.ts';
import type { Result } from './report.ts';

const RING = 'src/spinners/RingSpinner.css';
const WHEEL = 'src/spinners/WheelSpinner.css';
const THEMES = 'src/hocs/theme/themes.ts';
const STORIES = 'stories/spinners/WheelSpinner.stories.tsx';
const stories = (pictures: string[] = []): string[] =>
  [...new Set(pictures.map(storyOf))].toSorted();
const wheel = (name: string): string => `indicators-wheelspinner--${name}`;

interface Run {
  status: number | null;
  output: string;
  result?: Result;
}

function run({ dir }: Sandbox, tool: 'review' | 'approve', args: string[], env?: object): Run {
  const file = join(dir, 'visual-report', 'result.json');
  rmSync(file, { force: true });
  const { status, stdout, stderr } = spawnSync(
    process.execPath,
    [`tools/visual/${tool}.ts`, ...args],
    { cwd: dir, env: { ...process.env, ...env }, encoding: 'utf8' },
  );
  return {
    status,
    output: stdout + stderr,
    result: existsSync(file) ? JSON.parse(readFileSync(file, 'utf8')) : undefined,
  };
}

function assertCaught({ status, result, output }: Run, id: string): void {
  assert.equal(status, 1, output);
  assert.ok(stories(result?.changed).includes(id), output);
}

function assertPassed({ status, result, output }: Run): void {
  assert.equal(status, 0, output);
  assert.ok(result && result.same.length > 0, output);
}

function assertRefused({ status, output }: Run, message: RegExp): void {
  assert.equal(status, 2, output);
  assert.match(output, message);
}

/** The environment for a browser that is started by `CHROME_PATH` with these changes. */
async function otherMachine(box: Sandbox, change: 'fonts' | 'browser'): Promise<object> {
  const { executablePath, env } = await pinnedChromium();
  const dir = join(box.dir, '.git', 'machine');
  mkdirSync(dir);
  const flags =
    change === 'browser' ? '--font-render-hinting=full --force-color-profile=display-p3-d65' : '';
  writeFileSync(join(dir, 'chrome'), `#!/bin/sh\nexec "${executablePath}" "$@" ${flags}\n`, {
    mode: 0o755,
  });
  const font = 'jetbrains-mono-latin-wght-normal.woff2';
  copyFileSync(
    join(root, 'node_modules/@fontsource-variable/jetbrains-mono/files', font),
    join(dir, font),
  );
  writeFileSync(
    join(dir, 'fonts.conf'),
    `<fontconfig><dir>${dir}</dir><cachedir>${dir}</cachedir></fontconfig>`,
  );
  return {
    ...env,
    CHROME_PATH: join(dir, 'chrome'),
    ...(change === 'fonts' && { FONTCONFIG_FILE: join(dir, 'fonts.conf') }),
  };
}

const changes: [what: string, file: string, from: string, to: string, story: string][] = [
  [
    'an easing',
    RING,
    'cubic-bezier(0.8, 0, 0.2, 1)',
    'cubic-bezier(0.75, 0, 0.2, 1)',
    'indicators-ringspinner--filmstrip',
  ],
  ['a direction', WHEEL, 'rotate(10turn)', 'rotate(-10turn)', wheel('filmstrip')],
  [
    'a duration, by 2%',
    RING,
    '--meanwhile-duration, 1s',
    '--meanwhile-duration, 1.02s',
    'indicators-ringspinner--sizes',
  ],
  [
    'the duration under reduced motion',
    'src/spinners/Indicator.css',
    'breathe 3s',
    'breathe 3.2s',
    wheel('reduced-motion'),
  ],
  [
    'a colour, by 2%',
    RING,
    'rgba(0, 0, 0, 0.9)',
    'rgba(0, 0, 5, 0.9)',
    'indicators-ringspinner--colours',
  ],
  [
    'a token of the dark theme',
    THEMES,
    "border: '#313755'",
    "border: '#333957'",
    'examples-user-list-liveuserlist--empty',
  ],
];

for (const [what, file, from, to, story] of changes) {
  await test(`a change of ${what} is caught`, () => {
    using box = new Sandbox();
    box.edit(file, from, to);
    assertCaught(run(box, 'review', [story]), story);
  });
}

await test('stories that are added, removed or throw are reported as such, and approved as asked', () => {
  using box = new Sandbox();
  box.edit(STORIES, 'export const Classic', 'export const Renamed');
  box.edit(STORIES, /$/, 'export const Extra = meta.story({});\n');
  box.commit();
  box.edit(
    STORIES,
    'render: sizes(WheelSpinner)',
    "render: () => { throw new Error('Sample crash'); }",
  );
  box.edit(
    STORIES,
    'render: filmstrip(WheelSpinner)',
    "play: () => Promise.reject(new Error('Sample failure'))",
  );
  const { status, result } = run(box, 'review', ['wheelspinner']);
  assert.equal(status, 1);
  assert.deepEqual(
    [stories(result?.added), stories(result?.removed), result?.changed, result?.broken],
    [
      [wheel('extra'), wheel('renamed')],
      [wheel('classic')],
      [],
      [
        { id: wheel('filmstrip'), reason: 'Sample failure' },
        { id: wheel('sizes'), reason: 'Sample crash' },
      ],
    ],
  );
  assertRefused(run(box, 'approve', ['wheelspinner']), /Mend the broken stories/);

  box.git('checkout', '--', STORIES);
  assert.equal(run(box, 'approve', [wheel('renamed')]).status, 0);
  const has = (name: string): boolean =>
    existsSync(join(box.dir, BASELINES, `${wheel(name)}.dark.png`));
  assert.deepEqual(['renamed', 'extra', 'classic', 'sizes'].map(has), [true, false, false, true]);
});

await test('no change passes, but a filter that matches nothing does not', () => {
  using box = new Sandbox();
  assertPassed(run(box, 'review', ['spinner']));
  assertRefused(run(box, 'review', ['no-such-story']), /No story matches/);
});

for (const change of ['fonts', 'browser'] as const) {
  await test(`with other ${change === 'fonts' ? 'fonts' : 'browser settings'}, no change passes, a change is caught, and approval is refused`, async () => {
    using box = new Sandbox();
    const env = await otherMachine(box, change);
    const unchanged = run(box, 'review', ['wheelspinner', 'liveuserlist'], env);
    assertPassed(unchanged);
    assert.match(unchanged.output, /draws differently/);
    box.edit(WHEEL, 'rotate(10turn)', 'rotate(-10turn)');
    box.commit();
    assertCaught(run(box, 'review', [wheel('filmstrip')], env), wheel('filmstrip'));
    assertRefused(run(box, 'approve', [], env), /Nothing was approved/);
    assert.equal(box.git('status', '--porcelain'), '');

    // What a clone of depth 1 looks like.
    writeFileSync(join(box.dir, '.git', 'shallow'), `${box.git('rev-parse', 'HEAD')}\n`);
    assertRefused(run(box, 'review', [], env), /git fetch --unshallow/);
  });
}

await test('--against compares with any commit, and leaves the working tree alone', () => {
  using box = new Sandbox();
  box.edit(WHEEL, 'rotate(10turn)', 'rotate(-10turn)');
  box.commit();
  box.edit('README.md', /$/, 'An edit that is not committed.');
  assertPassed(run(box, 'review', [wheel('filmstrip'), '--against', 'HEAD']));
  assertCaught(run(box, 'review', [wheel('filmstrip'), '--against', 'HEAD~1']), wheel('filmstrip'));
  assertRefused(run(box, 'review', ['--against', 'no-such-branch']), /git knows no commit/);
  assert.equal(box.git('status', '--porcelain'), 'M README.md');
});
