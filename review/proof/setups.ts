// Other machines, other commits, older baselines, a Storybook that is built already, and settings that are wrong.
import assert from 'node:assert/strict';
import { copyFileSync, mkdirSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import type { TestContext } from 'node:test';
import { pinnedChromium } from '../src/browser/pinnedChromium.ts';
import {
  assertApproved,
  assertNamed,
  assertPassed,
  assertRefused,
  BASELINES,
} from './assertions.ts';
import type { Team } from './Team.ts';

const [ALERT, STORY] = ['src/ui/Alert.module.scss', 'kit-alert--plain'];
const pad = (team: Team): void => team.edit(ALERT, 'padding: 10px', 'padding: 14px');
const PADDED = [/^Alert: padding 10px → 14px, in 1 story$/];

/** The environment for a browser that is started by `CHROME_PATH` with these changes. */
function otherMachine(team: Team, change: 'fonts' | 'browser'): object {
  const { executablePath = '', env = {} } = pinnedChromium(
    join(team.dir, 'node_modules/.cache/meanwhile'),
  );
  const dir = resolve(team.dir, team.git('rev-parse', '--git-dir'), change);
  mkdirSync(dir, { recursive: true });
  const flags =
    change === 'browser' ? '--font-render-hinting=full --force-color-profile=display-p3-d65' : '';
  writeFileSync(join(dir, 'chrome'), `#!/bin/sh\nexec "${executablePath}" "$@" ${flags}\n`, {
    mode: 0o755,
  });
  // Its only font is bold. A web font would not do: with no other, Chromium may draw no text at all.
  copyFileSync(
    join(dirname(executablePath), 'fonts/fonts/Open_Sans/OpenSans-Bold.ttf'),
    join(dir, 'only.ttf'),
  );
  writeFileSync(
    join(dir, 'fonts.conf'),
    `<fontconfig><dir>${dir}</dir><cachedir>${dir}</cachedir></fontconfig>`,
  );
  return {
    CHROME_PATH: join(dir, 'chrome'),
    LD_LIBRARY_PATH: env.LD_LIBRARY_PATH,
    FONTCONFIG_FILE: change === 'fonts' ? join(dir, 'fonts.conf') : env.FONTCONFIG_FILE,
  };
}

export async function proveSetups(steps: TestContext, team: Team): Promise<void> {
  for (const change of ['fonts', 'browser'] as const) {
    await steps.test(
      `with other ${change === 'fonts' ? 'fonts' : 'browser settings'}, no change passes, a change is caught, and approval is refused`,
      () => {
        const env = otherMachine(team, change);
        const unchanged = team.review(['kit-alert', 'kit-spinner', '--all'], env);
        assertPassed(unchanged);
        assert.match(unchanged.output, /draws differently/);
        pad(team);
        team.commit();
        assertNamed(team, team.review([STORY], env), PADDED);
        assertRefused(team.approve([], env), /Nothing was approved/);
        assert.equal(team.git('status', '--porcelain'), '');

        // What a clone of depth 1 looks like.
        const shallow = resolve(team.dir, team.git('rev-parse', '--git-dir'), 'shallow');
        writeFileSync(shallow, `${team.git('rev-parse', 'HEAD')}\n`);
        const cutOff = team.review([], env);
        team.edit('src/ui/Alert.tsx', 'Sample alert', 'Sample notice');
        const trees = change === 'fonts' && team.review([STORY, '--allow-missing-history'], env);
        rmSync(shallow);
        assertRefused(cutOff, /git fetch --unshallow/);
        if (!trees) return;
        assertNamed(team, trees, [/text 'Sample alert' → 'Sample notice'/]);
        assert.match(trees.output, /Pictures and motion were not compared/);
      },
    );
  }

  await steps.test(
    'any machine can make the first baselines, and the pinned browser can take over',
    () => {
      const env = otherMachine(team, 'fonts');
      rmSync(join(team.dir, BASELINES), { recursive: true });
      assertApproved(team.approve([STORY], env));
      assertPassed(team.review([STORY, '--all'], env));
      assertRefused(team.approve([STORY]), /Leave the filter out/);
    },
  );

  await steps.test('--against compares with any commit, and leaves the working tree alone', () => {
    pad(team);
    team.commit();
    team.write('notes.txt', 'Not committed.');
    assertPassed(team.review([STORY, '--all', '--against', 'HEAD']));
    assertNamed(team, team.review([STORY, '--against', 'HEAD~1']), PADDED);
    assertRefused(team.review(['--against', 'no-such-branch']), /git knows no commit/);
    assert.match(team.git('status', '--porcelain'), /^\?\? .*notes.txt"?$/);
  });

  for (const old of [1, 2]) {
    await steps.test(
      `baselines in format ${old} are still compared, and gain their records when approved`,
      () => {
        const [dir, manifest] = [join(team.dir, BASELINES), `${BASELINES}/machine/manifest.json`];
        const records = readdirSync(dir).filter(
          (file) => file.startsWith(STORY) && (old === 1 ? /\.(yml|gz)$/ : /\.gz$/).test(file),
        );
        for (const file of records) rmSync(join(dir, file));
        team.edit(manifest, '"format": 3', `"format": ${old}`);
        const unchanged = team.review([STORY]);
        assertPassed(unchanged);
        assert.match(
          unchanged.output,
          /(format 1|no record of their styles)[^]*meanwhile-review approve/,
        );
        assertApproved(team.approve([STORY]));
        assert.equal(team.git('status', '--porcelain'), '');

        for (const file of records) rmSync(join(dir, file));
        team.edit(manifest, '"format": 3', `"format": ${old}`);
        pad(team);
        assertNamed(team, team.review([STORY]), [/^size 1200 × \d+ → 1200 × \d+/]);
      },
    );
  }

  await steps.test(
    'a Storybook that is built already is compared, and the summary says what is not named',
    () => {
      const built = [STORY, 'kit-spinner', '--storybook=storybook-static'];
      assertRefused(team.review(built), /no built Storybook/);
      pad(team);
      assert.equal(team.exec(['storybook', 'build', '--quiet', '--disable-telemetry']).status, 0);
      const review = team.review(built);
      assertNamed(team, review, [/^Alert: padding 10px → 14px/]);
      assert.match(review.output, /did not build this Storybook.*not its file/);
      assert.doesNotMatch(review.output, /Building/);
    },
  );

  await steps.test('a wrong setting is named, with what it should be', () => {
    const settings = {
      '{ baseline: "x" }': /no setting "baseline". It has: baselines/,
      '{ baselines: "." }': /`baselines` has to be a folder of its own/,
      '{ fonts: ["fonts"] }': /names fonts, which does not exist/,
      '{ configDir: "config" }': /There is no config in this folder/,
      '{': /could not be loaded: SyntaxError/,
    };
    for (const [text, message] of Object.entries(settings)) {
      team.write('meanwhile-review.config.js', `export default ${text}`);
      assertRefused(team.review(), message);
    }
  });
}
