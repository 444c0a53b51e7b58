// The two commands, and the edits that teams make most, on the older Storybooks. The others run on the newest.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { assertApproved, assertNamed, assertPassed } from './assertions.ts';
import { Team, type Stack } from './Team.ts';

// Yarn uses Plug'n'Play, its default. Under that, only Storybook 9 builds with the accessibility addon.
const STACKS: Stack[] = [
  { storybook: '9.1.22', packageManager: 'yarn', node: '22.22.0' },
  { storybook: '10.6.9', packageManager: 'pnpm', node: '20.19.5', folder: 'packages/ui' },
];

for (const stack of STACKS) {
  await test(`Storybook ${stack.storybook}, with ${stack.packageManager} on Node ${stack.node}`, () => {
    using team = new Team(stack);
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

    team.resetTo('HEAD');
    team.edit('src/ui/Alert.module.scss', 'padding: 10px', 'padding: 14px');
    const { output } = team.review(['--against=HEAD']);
    assert.doesNotMatch(output, /needs packages of its own/, 'they are installed once');
    assert.match(output, /Took 2 of \d+ stories, because src\/ui\/Alert.module.scss changed/);
  });
}
