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
    assertApproved(team.approve());
    assert.doesNotMatch(team.git('status', '--porcelain'), /visual-report|^ M/m);
    team.commit();
    assertPassed(team.review(['--axe']));

    team.edit('src/ui/button.tsx', 'px-2.5', 'px-4');
    team.edit('src/ui/Alert.module.scss', 'padding: 10px', 'padding: 14px');
    team.edit('src/ui/Spinner.css', '800ms', '900ms');
    const lines = [
      /^Button: class px-2.5 → px-4, in 3 stories$/,
      /^Alert: padding 10px → 14px, in 2 stories$/,
      /^Spinner: one cycle 800 ms → 900 ms, in 1 story$/,
    ];
    assertNamed(team, team.review(), lines);
    assertNamed(team, team.review(['--against=HEAD']), lines);

    // No new Tailwind class this time, since that reaches every story.
    team.resetTo('HEAD');
    team.edit('src/ui/Alert.module.scss', 'padding: 10px', 'padding: 14px');
    team.edit('src/assets/logo.svg', 'teal', 'navy');
    team.edit('design/tokens.css', '#0000ff', '#b00000');
    team.edit('design/dot.svg', '#008000', '#b00000');
    team.edit('stories/Lazy.tsx', '#008000', '#b00000');
    const review = team.review(['--against=HEAD']);
    assertNamed(team, review, [
      /^Alert: padding 10px → 14px, in 2 stories$/,
      /^Header: the file logo.svg changed, in 1 story$/,
      /^tokens.css: --brand #0000ff → #b00000, in 1 story$/,
      /^dot.svg: the file dot.svg changed, in 1 story$/,
      /^Lazy: color #008000 → #b00000, in 1 story$/,
    ]);
    assert.doesNotMatch(review.output, /needs packages of its own/, 'they are installed once');
    // The other two are the file behind its url(), and the lazy import.
    assert.match(
      review.output,
      /Took 5 of 9 stories: .*1 because stories\/Reach.css and 2 other files/,
    );
  });
}
