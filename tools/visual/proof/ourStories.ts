// Each kind of change to our own stories, other machines, and earlier releases.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { copyFileSync, existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { test } from 'node:test';
import { pinnedChromium } from '../../../review/src/browser/pinnedChromium.ts';
import { Sandbox } from '../../testing/Sandbox.ts';
import { root } from '../../workspace.ts';
import {
  BASELINES,
  filesIn,
  filesOf,
  isSameFile,
  stylesOf,
} from '../../../review/src/baselines.ts';
import {
  assertCaught,
  assertNamed,
  assertPassed,
  assertRefused,
  run,
  smallSandbox,
  stories,
} from './run.ts';

const SOME = '{spinners,examples/user-list,examples/products}/*';
const RING = 'src/spinners/RingSpinner.css';
const ARC = 'src/spinners/ArcSpinner.css';
const WHEEL = 'src/spinners/WheelSpinner.css';
const THEMES = 'src/hocs/theme/themes.ts';
const STORIES = 'stories/spinners/WheelSpinner.stories.tsx';
const wheel = (name: string): string => `indicators-wheelspinner--${name}`;

const arc = (name: string): string => `indicators-arcspinner--${name}`;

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
  // Its only font is bold. A web font would not do: with no other, Chromium may draw no text at all.
  const font = 'fonts/fonts/Open_Sans/OpenSans-Bold.ttf';
  copyFileSync(join(dirname(executablePath ?? ''), font), join(dir, 'only.ttf'));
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

type Edit = [file: string, from: string | RegExp, to: string];

// Those that share a build touch different stories.
const changes: [what: string, edits: Edit[], stories: string[], lines: RegExp[]][] = [
  [
    'a duration, a direction and an easing',
    [
      [ARC, '--meanwhile-duration, 0.8s', '--meanwhile-duration, 0.9s'],
      [WHEEL, 'rotate(-4turn)', 'rotate(4turn)'],
      [RING, 'function: cubic-bezier(0.8,', 'function: cubic-bezier(0.75,'],
    ],
    ['arcspinner', wheel('filmstrip'), wheel('sizes'), 'indicators-ringspinner--filmstrip'],
    [
      /^ArcSpinner: one cycle 800 ms → 900 ms, in 4 stories$/,
      /^WheelSpinner: turns anticlockwise → clockwise, in 2 stories$/,
      /^RingSpinner: easing cubic-bezier\(0.8, 0, 0.2, 1\) → cubic-bezier\(0.75, 0, 0.2, 1\), in 1 story$/,
    ],
  ],
  [
    'a duration by 2%, a delay, a keyframe and the duration under reduced motion',
    [
      [RING, '--meanwhile-duration, 1s', '--meanwhile-duration, 1.02s'],
      [WHEEL, 'arc-lead, 0.2s', 'arc-lead, 0.3s'],
      ['src/spinners/PulseSpinner.css', 'opacity: 0.8', 'opacity: 0.6'],
      ['src/spinners/Indicator.css', 'breathe 3s', 'breathe 3.2s'],
    ],
    [
      'indicators-ringspinner--sizes',
      wheel('sizes'),
      wheel('reduced-motion'),
      arc('reduced-motion'),
      'indicators-pulsespinner--sizes',
    ],
    [
      /^ArcSpinner and WheelSpinner: one cycle 3000 ms → 3200 ms, in 2 stories$/,
      /^RingSpinner: one cycle 1000 ms → 1020 ms, in 1 story$/,
      /^WheelSpinner: delay 1400 ms → 1300 ms, in 1 story$/,
      /^PulseSpinner: opacity at 0%: 0.8 → 0.6 \(and 1 more like it\), in 1 story$/,
    ],
  ],
  [
    'a colour by 2%, a token of the dark theme, a size and a shape',
    [
      [RING, 'rgba(0, 0, 0, 0.9)', 'rgba(0, 0, 5, 0.9)'],
      [THEMES, "border: '#313755'", "border: '#333957'"],
      [STORIES, /size: \d+,\n(?=\s+duration)/, 'size: 252,\n'],
      [ARC, 'thickness, 12', 'thickness, 13'],
    ],
    [
      'indicators-ringspinner--colours',
      'examples-user-list-liveuserlist--empty',
      wheel('playground'),
      arc('sizes'),
    ],
    [
      /^RingSpinner: background-color rgba\(0, 0, 0, 0.9\) → rgba\(0, 0, 5, 0.9\), in 1 story$/,
      /^WheelSpinner: --meanwhile-size \d+px → 252px, in 1 story$/,
      /^ArcSpinner: --_width 12 → 13, in 1 story$/,
      /^ThemeProvider: --meanwhile-border #313755 → #333957 in dark, in 1 story$/,
    ],
  ],
  [
    'a padding, and a colour that is inherited',
    [
      ['src/examples/products/ProductGrid.css', 'padding: 10px', 'padding: 14px'],
      [THEMES, "text: '#171b2c'", "text: '#333e85'"],
    ],
    ['examples-products'],
    [
      /^ThemeProvider: --meanwhile-text #171b2c → #333e85 in light, in \d stories$/,
      /^ProductGrid: padding 10px → 14px, in 5 stories$/,
    ],
  ],
];

for (const [what, edits, ids, lines] of changes) {
  await test(`changes of ${what} are named`, () => {
    using box = smallSandbox(SOME);
    for (const edit of edits) box.edit(...edit);
    assertNamed(box, run(box, 'review', ids), lines);
  });
}

await test('renamed keyframes and classes pass, and so does an iteration that holds more cycles', () => {
  using box = smallSandbox(SOME);
  box.edit(ARC, /meanwhile-four-turns/g, 'meanwhile-spin');
  for (const file of [ARC, 'src/spinners/ArcSpinner.tsx'])
    box.edit(file, /meanwhile-arc(?!-)/g, 'meanwhile-bow');
  box.edit(ARC, 'var(--_four)', 'calc(2 * var(--_four))');
  box.edit(ARC, 'rotate(4turn)', 'rotate(2880deg)');
  assertPassed(run(box, 'review', ['arcspinner']));
});

await test('in a path with brackets, a name fails with no pixel changed, and causes are approved one by one', () => {
  using box = smallSandbox(SOME, { name: 'meanwhile [x] {a,b} ' });
  box.edit('src/spinners/Indicator.tsx', "label || 'Loading'", "label || 'Busy'");
  box.edit(ARC, '--meanwhile-duration, 0.8s', '--meanwhile-duration, 0.9s');
  const review = run(box, 'review', [arc('sizes'), arc('shapes'), wheel('sizes')]);
  assertNamed(box, review, [
    /^ArcSpinner: one cycle .* in 2 stories$/,
    /^progressbar: name 'Loading' → 'Busy', in 3 stories$/,
  ]);
  assert.deepEqual(stories(review.result?.changed), [arc('shapes'), arc('sizes')]);

  const [, name] = review.result?.causes ?? [];
  const report = join(box.dir, 'visual-report', 'index.html');
  const page = readFileSync(report, 'utf8');
  const approve = (target: string): string[] => {
    assert.ok(page.includes(`npm run visual:approve -- ${target}<`), target);
    const { status, output } = run(box, 'approve', [target]);
    assert.equal(status, 0, output);
    assert.doesNotMatch(output, /Building|Rendering/);
    const files = box.git('diff', '--name-only', `--relative=${BASELINES}`).split('\n');
    box.git('add', BASELINES);
    return files;
  };
  assert.deepEqual(
    approve(`cause:${name?.id}`),
    [arc('shapes'), arc('sizes'), wheel('sizes')].map((id) => filesOf(id).tree),
  );
  const { dark, light, motion } = filesOf(arc('sizes'));
  assert.deepEqual(approve(`story:${arc('sizes')}`), [
    stylesOf(dark),
    dark,
    stylesOf(light),
    light,
    motion,
  ]);
  assert.equal(readFileSync(report, 'utf8'), page);
  assertRefused(run(box, 'approve', [`cause:${name?.id}`]), /may be approved already/);

  // What was reviewed is no longer what the tree draws.
  box.edit(ARC, '0.9s', '0.7s');
  assert.match(
    run(box, 'approve', [`story:${arc('shapes')}`]).output,
    /Rendering 1 story[^]*800 ms → 700 ms/,
  );
});

await test('where the moving parts are others, the report plays those of the commit that was approved', () => {
  using box = smallSandbox(SOME);
  box.edit('src/spinners/PulseSpinner.css', 'span:not(:last-child)', 'span:first-child');
  const review = run(box, 'review', ['indicators-pulsespinner--sizes']);
  assertNamed(box, review, [
    /^PulseSpinner: opacity 0.2 → 1/,
    /^PulseSpinner: moving parts 2 → 1, in 1 story$/,
  ]);
  const page = readFileSync(join(box.dir, 'visual-report', 'index.html'), 'utf8');
  assert.match(page, /<b>Before<\/b> one cycle 1600 ms/);
  assert.doesNotMatch(page, /played on today|cannot be played/);
});

for (const old of [1, 2]) {
  await test(`baselines in format ${old} are still compared, and gain their records when approved`, () => {
    // With few stories, since only an approval of all completes the format.
    using box = smallSandbox('spinners/ArcSpinner');
    const [dir, manifest] = [join(box.dir, BASELINES), `${BASELINES}/machine/manifest.json`];
    const records = filesIn(dir).filter(
      (file) => file.includes('arcspinner') && (old === 1 ? /\.(yml|gz)$/ : /\.gz$/).test(file),
    );
    for (const file of filesIn(dir))
      if (!file.includes('arcspinner') || records.includes(file)) rmSync(join(dir, file));
    box.edit(manifest, '"format": 3', `"format": ${old}`);
    box.commit();
    const format = (): unknown => JSON.parse(readFileSync(join(box.dir, manifest), 'utf8')).format;

    const unchanged = run(box, 'review', []);
    assertPassed(unchanged);
    assert.match(
      unchanged.output,
      /(format 1|no record of their styles)[^]*npm run visual:approve/,
    );
    assert.deepEqual([run(box, 'approve', [arc('sizes')]).status, format()], [0, old]);
    assert.deepEqual([run(box, 'approve', []).status, format()], [0, 3]);
    assert.deepEqual(
      records.filter((file) => !existsSync(join(dir, file))),
      [],
    );
    for (const file of records.filter((name) => name.endsWith('.yml')))
      assert.ok(isSameFile(join(dir, file), join(root, BASELINES, file)), file);
    assert.equal(box.git('diff', '--name-only'), manifest);

    box.git('stash', '--include-untracked');
    box.edit(ARC, 'thickness, 12', 'thickness, 13');
    assertNamed(box, run(box, 'review', [arc('sizes')]), [/^ArcSpinner: [\d,]+ pixels differ/]);
    assertNamed(box, run(box, 'review', [arc('sizes'), '--against', 'HEAD']), [/12 → 13/]);
  });
}

await test('stories that are added, renamed or throw are reported as such, and approved as asked', () => {
  using box = smallSandbox(SOME);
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
    [
      result?.causes.map(({ line }) => line),
      stories(result?.added),
      result?.changed,
      result?.broken,
    ],
    [
      ['Renamed: 1 story', 'New: 1 story'],
      [wheel('extra')],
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

await test('--axe, and only that, fails a story whose text is too faint in one theme', () => {
  using box = smallSandbox(SOME);
  const faint = (name: string, color: string): string =>
    `export const ${name} = meta.story({ render: () => <p style={{ color: '${color}' }}>Sample</p>, play() {} });\n`;
  box.edit(STORIES, /$/, faint('FaintInDark', '#333') + faint('FaintInLight', '#ccc'));
  const { status, result, output } = run(box, 'review', [wheel('faint'), '--axe']);
  assert.equal(status, 1, output);
  assert.deepEqual(
    result?.broken.map(({ id, reason }) => [
      id,
      /^axe, in the (\w+) theme: .*\(color-contrast\) at \.frame > p$/.exec(reason)?.[1],
    ]),
    [
      [wheel('faint-in-dark'), 'dark'],
      [wheel('faint-in-light'), 'light'],
    ],
    output,
  );
  assert.deepEqual(run(box, 'review', [wheel('faint')]).result?.broken, []);
});

await test('no change passes, but a filter that matches nothing does not', () => {
  using box = smallSandbox(SOME);
  assertPassed(run(box, 'review', ['spinner']));
  assertRefused(run(box, 'review', ['no-such-story']), /No story matches/);
});

for (const change of ['fonts', 'browser'] as const) {
  await test(`with other ${change === 'fonts' ? 'fonts' : 'browser settings'}, no change passes, a change is caught, and approval is refused`, async () => {
    using box = smallSandbox(SOME);
    const env = await otherMachine(box, change);
    const unchanged = run(box, 'review', ['wheelspinner', 'liveuserlist'], env);
    assertPassed(unchanged);
    assert.match(unchanged.output, /draws differently/);
    box.edit(WHEEL, 'rotate(-4turn)', 'rotate(4turn)');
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
  using box = smallSandbox(SOME);
  box.edit(WHEEL, 'rotate(-4turn)', 'rotate(4turn)');
  box.commit();
  box.edit('README.md', /$/, 'An edit that is not committed.');
  assertPassed(run(box, 'review', [wheel('filmstrip'), '--against', 'HEAD']));
  assertCaught(run(box, 'review', [wheel('filmstrip'), '--against', 'HEAD~1']), wheel('filmstrip'));
  assertRefused(run(box, 'review', ['--against', 'no-such-branch']), /git knows no commit/);
  assert.equal(box.git('status', '--porcelain'), 'M README.md');
});

/** A release with baselines in format 1, and with other dependencies. */
const RELEASE = '5d6a24c';
const hasRelease = spawnSync('git', ['cat-file', '-e', RELEASE], { cwd: root }).status === 0;

await test(
  '--against works for a release that recorded no motion',
  { skip: !hasRelease && 'This clone does not have it.' },
  () => {
    using box = new Sandbox();
    box.git('fetch', '--quiet', '--update-shallow', root, 'HEAD');
    box.edit('src/spinners/PulseSpinner.css', 'duration, 1.6s', 'duration, 2s');
    const { status, output } = run(box, 'review', [
      'indicators-pulsespinner--sizes',
      '--against',
      RELEASE,
    ]);
    assert.equal(status, 1, output);
    assert.match(output, /^PulseSpinner: one cycle 1600 ms → 2000 ms, in 1 story$/m);
  },
);
