import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { test } from 'node:test';
import { Sandbox } from '../testing/Sandbox.ts';
import { root } from '../workspace.ts';

/** A release with baselines in format 1, and with other dependencies. */
const RELEASE = '5d6a24c';
const hasRelease = spawnSync('git', ['cat-file', '-e', RELEASE], { cwd: root }).status === 0;

await test(
  '--against works for a release that recorded no motion',
  { skip: !hasRelease && 'This clone does not have it.' },
  () => {
    using box = new Sandbox();
    box.git('fetch', '--quiet', '--update-shallow', root, 'HEAD');
    // With only these stories, it builds sooner.
    box.edit('.storybook/main.ts', /stories: \[.*\]/, "stories: ['../stories/spinners/Pulse*']");
    box.edit('src/spinners/PulseSpinner.css', 'duration, 1.6s', 'duration, 2s');
    const { status, output } = box.run(
      'review/src/cli.ts',
      'indicators-pulsespinner--sizes',
      '--against',
      RELEASE,
    );
    assert.equal(status, 1, output);
    assert.match(output, /^PulseSpinner: one cycle 1600 ms → 2000 ms, in 1 story$/m);
  },
);
