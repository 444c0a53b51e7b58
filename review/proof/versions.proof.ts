// The two commands on older Storybooks, with the edits that teams make most and those that depend on the bundler.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { assertApproved, assertNamed, assertPassed } from './assertions.ts';
import { Team, type Stack } from './Team.ts';

// Yarn uses Plug'n'Play, its default. Under that, only Storybook 9 builds with the accessibility addon.
const STACKS: Stack[] = [
  { storybook: '9.1.22', packageManager: 'yarn', node: '22.22.0' },
  { storybook: '10.6.9', packageManager: 'pnpm', node: '20.19.5', folder: 'packages/ui' },
];

/** Vite 7 bundles with Rollup, and Vite 8 with Rolldown. */
const packages = { vite: '^7.0.0', '@vitejs/plugin-react': '^5.0.0' };
const without = ['Painted', 'Refused', 'Unseen'].map((name) => `stories/${name}.stories.tsx`);

for (const stack of STACKS) {
  await test(`Storybook ${stack.storybook}, with Vite 7 and ${stack.packageManager} on Node ${stack.node}`, () => {
    using team = new Team({ ...stack, packages, without });
    // A class that is new to Tailwind, or no longer used, would reach every story.
    team.write('src/classes.txt', 'px-2.5 px-4');
    assertApproved(team.approve());
    assert.doesNotMatch(team.git('status', '--porcelain'), /visual-report|^ M/m);
    team.commit();
    assertPassed(team.review(['--axe']));

    team.useIconIndex();
    team.edit('src/ui/button.tsx', 'px-2.5', 'px-4');
    team.edit('src/ui/Alert.module.scss', 'padding: 10px', 'padding: 14px');
    team.edit('src/ui/Spinner.css', '800ms', '900ms');
    team.edit('src/assets/logo.svg', 'teal', 'navy');
    team.edit('design/tokens.css', '#0000ff', '#b00000');
    team.edit('design/dot.svg', '#008000', '#b00000');
    team.edit('stories/Lazy.tsx', '#008000', '#b00000');
    const lines = [
      /^Button: class px-2.5 → px-4, in 3 stories$/,
      /^Alert: padding 10px → 14px, in 2 stories$/,
      /^Spinner: one cycle 800 ms → 900 ms, in 1 story$/,
      /^Header: the file logo.svg changed, in 1 story$/,
      /^tokens.css: --brand #0000ff → #b00000, in 1 story$/,
      /^dot.svg: the file dot.svg changed, in 1 story$/,
      /^Lazy: color #008000 → #b00000, in 1 story$/,
    ];
    assertNamed(team, team.review(), lines);
    const against = team.review(['--against=HEAD']);
    assertNamed(team, against, lines);
    // Each story is taken for its own files, and for no others.
    assert.deepEqual(Object.fromEntries(against.result?.reach?.taken ?? []), {
      'src/ui/button.tsx changed': 2,
      'src/ui/Alert.module.scss changed': 2,
      'src/ui/Spinner.css changed': 2,
      'src/assets/logo.svg and src/ui/button.tsx changed': 1,
      'design/tokens.css changed': 1,
      // Those are the file behind its url(), and the lazy import.
      'stories/Reach.css and 2 other files changed': 1,
    });

    team.resetTo('HEAD');
    const { output } = team.review(['--against=HEAD']);
    assert.doesNotMatch(output, /needs packages of its own/, 'they are installed once');
    assert.match(output, /Took 0 of 9 stories/);
  });
}
