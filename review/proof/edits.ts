// Each kind of edit is caught, and named as its author would name it.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { TestContext } from 'node:test';
import {
  assertApproved,
  assertNamed,
  assertPassed,
  assertRefused,
  BASELINES,
  stories,
} from './assertions.ts';
import type { Team } from './Team.ts';

const [BUTTON, HEADER, ALERT] = [
  'src/ui/button.tsx',
  'src/ui/Header.tsx',
  'src/ui/Alert.module.scss',
];
const [SPINNER, THEME] = ['src/ui/Spinner.css', 'src/theme.css'];

type Edit = [file: string, from: string | RegExp, to: string];

// Those that share a build touch different components.
const CHANGES: [what: string, edits: Edit[], lines: RegExp[]][] = [
  [
    'a Tailwind class, a CSS module, an SVG file and a duration by 2%',
    [
      [BUTTON, 'px-2.5', 'px-4'],
      [ALERT, 'padding: 10px', 'padding: 14px'],
      [ALERT, 'font-size: 14px', 'font-size: 16px'],
      ['src/assets/logo.svg', 'teal', 'navy'],
      [SPINNER, '800ms', '816ms'],
    ],
    [
      /^Button: class px-2.5 → px-4, in 3 stories$/,
      /^Alert: padding 10px → 14px; font-size 14px → 16px, in 2 stories$/,
      /^Header: the file logo.svg changed, in 1 story$/,
      /^Spinner: one cycle 800 ms → 816 ms, in 1 story$/,
    ],
  ],
  [
    'an icon, a new class, a class that is passed in, a colour by 2%, a direction and an easing',
    [
      [BUTTON, /Check from '.*'/, "{ Check } from 'lucide-react'"],
      [BUTTON, /Check/g, 'Trash'],
      [BUTTON, 'text-white', 'text-white shadow-lg'],
      [HEADER, 'ml-2', 'ml-6'],
      [ALERT, '#c2262e', '#c22633'],
      [SPINNER, 'rotate(1turn)', 'rotate(-1turn)'],
      [SPINNER, 'bezier(0.8,', 'bezier(0.75,'],
    ],
    [
      /^Button: class shadow-lg added; icon Check → Trash, in 3 stories$/,
      /^Header: class ml-2 → ml-6, in 1 story$/,
      // The other story of the alert has a `diffThreshold`.
      /^Alert: border 1px solid #c2262e → 1px solid #c22633, in 1 story$/,
      /^Spinner: turns clockwise → anticlockwise, in 1 story$/,
      /^Spinner: easing cubic-bezier\(0.8, 0, 0.2, 1\) → cubic-bezier\(0.75, 0, 0.2, 1\), in 1 story$/,
    ],
  ],
  [
    'two tokens in a file that Tailwind imports, a delay, a keyframe and the duration under reduced motion',
    [
      [THEME, '#eceefa', '#d0d4f0'],
      [THEME, '6px', '10px'],
      [SPINNER, '100ms', '200ms'],
      [SPINNER, 'opacity: 0.4', 'opacity: 0.6'],
      [SPINNER, 'blink 3s', 'blink 3.2s'],
    ],
    [
      /^theme.css: --radius-md 6px → 10px, in 3 stories$/,
      /^theme.css: --ink #eceefa → #d0d4f0 in dark, in 6 stories$/,
      /^Spinner: delay 100 ms → 200 ms, in 1 story$/,
      /^Spinner: opacity at 50%: 0.4 → 0.6, in 2 stories$/,
      /^Spinner: one cycle 3000 ms → 3200 ms, in 1 story$/,
    ],
  ],
];

export async function proveEdits(steps: TestContext, team: Team): Promise<void> {
  const kit = (...more: string[]): string[] => [
    'kit-button',
    'kit-alert',
    'kit-header',
    'kit-spinner',
    ...more,
  ];

  await steps.test(
    'a picture is as wide as the story is in its Storybook, and no larger than what is painted',
    () => {
      const sizeOf = (name: string): number[] => {
        const picture = readFileSync(join(team.dir, BASELINES, `kit-${name}.dark.png`));
        return [picture.readUInt32BE(16), picture.readUInt32BE(20)];
      };
      assert.equal(sizeOf('alert--plain')[0], 1200);
      assert.ok(sizeOf('button--centred').every((side) => side < 130));
    },
  );

  for (const [what, edits, lines] of CHANGES) {
    await steps.test(`changes of ${what} are named`, () => {
      for (const edit of edits) team.edit(...edit);
      assertNamed(team, team.review(kit()), lines);
      assert.doesNotMatch(team.read('visual-report/summary.json'), /_alert_|--tw-|data:/);
    });
  }

  await steps.test('a font file is named, and so is a margin that only moves the story', () => {
    team.useFont('latin-wght-italic');
    team.edit(BUTTON, 'rounded-md', 'rounded-md mt-8');
    assertNamed(team, team.review(['kit-alert', 'kit-button--plain']), [
      /^brand.woff2: the file brand.woff2 changed, in \d stories$/,
      /^Button: class mt-8 added, in 1 story$/,
    ]);
  });

  await steps.test(
    'a renamed component, class or keyframes passes, and so do more turns in an iteration',
    () => {
      for (const file of ['src/ui/Spinner.tsx', 'src/ui/Spinner.stories.tsx'])
        team.edit(file, /(?<!\/)Spinner\b/g, 'Loader');
      for (const file of [SPINNER, 'src/ui/Spinner.tsx']) team.edit(file, /\barc\b/g, 'bow');
      team.edit(SPINNER, /blink/g, 'wink');
      team.edit(SPINNER, '800ms', '1600ms');
      team.edit(SPINNER, '1turn', '720deg');
      assertPassed(team.review(kit()));
      assertRefused(team.review(['no-such-story']), /No story matches/);
    },
  );

  await steps.test('a file that has not changed is not blamed for the edit of a story', () => {
    team.edit('src/ui/button.stories.tsx', 'Plain = {}', 'Plain = { args: { isWide: true } }');
    assert.match(
      team.review(['kit-button--plain']).output,
      /class w-40 added.*\n +In src\/ui\/button.stories.tsx\. It shows in src\/ui\/button.tsx, which has not changed/,
    );
  });

  await steps.test('an older edit that changed no pixel is not blamed for the next', () => {
    team.edit(
      ALERT,
      'container-type: inline-size;',
      'container-type: inline-size;\n  text-decoration-color: red;',
    );
    team.commit();
    // The older edit's file is in this diff too.
    team.edit(ALERT, /$/, '// Sample comment\n');
    team.edit('src/ui/Alert.tsx', 'Sample alert', 'Sample notice');
    const { result, output } = team.review(['kit-alert']);
    assert.deepEqual(
      result?.causes.map(({ line }) => line),
      ["paragraph: text 'Sample alert' → 'Sample notice', in 2 stories"],
      output,
    );
    assertApproved(team.approve([`cause:${result?.causes[0]?.id}`]));
  });

  await steps.test('a name fails with no pixel changed, and causes are approved one by one', () => {
    team.edit('src/ui/Spinner.tsx', '"Loading"', '"Busy"');
    team.edit(SPINNER, '800ms', '900ms');
    const review = team.review(['kit-spinner']);
    assertNamed(team, review, [
      /^Spinner: one cycle/,
      /^progressbar: name 'Loading' → 'Busy', in 2 stories$/,
    ]);
    assert.deepEqual(stories(review.result?.changed), ['kit-spinner--plain']);

    const [, name] = review.result?.causes ?? [];
    const page = team.read('visual-report/index.html');
    const approve = (target: string): string[] => {
      assert.ok(page.includes(`npx meanwhile-review approve ${target}<`), target);
      const { status, output } = team.approve([target]);
      assert.equal(status, 0, output);
      assert.doesNotMatch(output, /Building|Rendering/);
      const files = team.git('diff', '--name-only', BASELINES).split('\n');
      team.git('add', BASELINES);
      return files.map((file) => file.replace(/.*--/, ''));
    };
    assert.deepEqual(approve(`cause:${name?.id}`), ['plain.aria.yml', 'reduced.aria.yml']);
    assert.deepEqual(
      approve('story:kit-spinner--plain').filter((file) => !file.endsWith('.gz')),
      ['plain.dark.png', 'plain.light.png', 'plain.motion.yml'],
    );
    assert.equal(team.read('visual-report/index.html'), page);
    assertRefused(team.approve([`cause:${name?.id}`]), /may be approved already/);

    // What was reviewed is no longer what the tree draws.
    team.edit(SPINNER, '900ms', '700ms');
    assert.match(
      team.approve(['story:kit-spinner--plain']).output,
      /Rendering 1 story[^]*900 ms → 700 ms/,
    );
  });

  await steps.test(
    'where the moving parts are others, the report plays those of the commit that was approved',
    () => {
      team.edit(SPINNER, /animation: blink 500ms.*/, '');
      assertNamed(team, team.review(['kit-spinner--plain']), [
        /^Spinner: moving parts 2 → 1, in 1 story$/,
      ]);
      const page = team.read('visual-report/index.html');
      assert.match(page, /<b>Before<\/b> one cycle 800 ms/);
      assert.doesNotMatch(page, /played on today|cannot be played/);
    },
  );

  await steps.test(
    'stories that are added, renamed, throw or fail axe are reported as such',
    () => {
      const file = 'src/ui/Alert.stories.tsx';
      const faint = (name: string, color: string, more: string = ''): string =>
        `export const ${name} = { ${more} render: () => <p style={{ color: '${color}' }}>Sample</p> };\n`;
      team.edit(file, 'export const Tolerant', 'export const Renamed');
      team.edit(
        file,
        'Plain = {}',
        "Plain = { play: () => Promise.reject(new Error('Sample failure')) }",
      );
      team.edit(file, /$/, faint('FaintInDark', '#333') + faint('FaintInLight', '#ccc'));
      team.edit(file, /$/, faint('FaintToDo', '#ccc', "parameters: { a11y: { test: 'todo' } },"));
      const { result, output } = team.review(['kit-alert']);
      assert.deepEqual(
        [result?.causes.map(({ line }) => line), result?.changed, result?.broken],
        [
          ['Renamed: 1 story', 'New: 3 stories'],
          [],
          [{ id: 'kit-alert--plain', reason: 'Sample failure' }],
        ],
        output,
      );
      const checked = team.review(['faint', '--axe']);
      assert.deepEqual(
        checked.result?.broken.map(
          ({ reason }) => /^axe, in the (\w+) theme: .*color-contrast/.exec(reason)?.[1],
        ),
        ['dark', 'light'],
      );
      assert.match(
        checked.output,
        /--faint-to-do: what axe found.* is not 'error': .*color-contrast/,
      );

      // The broken story keeps its baselines, and the rest is approved.
      assert.equal(team.approve(['kit-alert--plain', 'renamed']).status, 1);
      const has = (name: string): boolean => team.has(`${BASELINES}/kit-alert--${name}.dark.png`);
      assert.deepEqual(['renamed', 'faint-in-dark', 'tolerant', 'plain'].map(has), [
        true,
        false,
        false,
        true,
      ]);
      team.write('meanwhile-review.config.js', 'export default { strict: true };');
      assertRefused(team.approve(['kit-alert']), /Mend the broken stories/);
    },
  );
}
