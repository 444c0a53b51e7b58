// Stories as teams write them: what is hard to see, what cannot be held steady, and what is left out.
import assert from 'node:assert/strict';
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import type { TestContext } from 'node:test';
import { readStyles } from '../src/records/stylesFile.ts';
import type { Summary } from '../src/report/Summary.ts';
import {
  assertApproved,
  assertNamed,
  assertPassed,
  assertRefused,
  BASELINES,
  stories,
} from './assertions.ts';
import type { Team } from './Team.ts';

const painted = (name: string): string => `team-painted--${name}`;
const PAINTED = 'stories/Painted.stories.tsx';
const approvedIn = (team: Team): string[] => stories(readdirSync(join(team.dir, BASELINES)));

export async function proveFirstApproval(steps: TestContext, team: Team): Promise<void> {
  await steps.test(
    'what is not steady, is broken or has no font is left out with its cause, and blocks no other story',
    () => {
      const approval = team.approve();
      assertApproved(approval);
      for (const cause of [
        /--gif\n +<img class="sample"> is still changing/,
        /--random\n.*text '0\.\d+' → '0\.\d+'/,
        /--today\n.*text '.*' → '.*'[^]*disableSnapshot/,
        /--thai\n +No font can draw “ต/,
        /--crash\n.*Sample crash/,
        /\n5 stories were not approved/,
      ])
        assert.match(approval.output, cause);
      assert.deepEqual(
        approvedIn(team).filter((id) => id.startsWith('refused')),
        ['refused-stories--blank', 'refused-stories--emoji'],
      );
    },
  );

  await steps.test(
    'the next review passes, also with axe, and lists all that it does not see',
    () => {
      // The approval has taken the other stories twice already, and compared them.
      assertPassed(team.review(['--axe', 'refused', 'team-unseen', 'scrolled', 'kit-']));
      const { findings }: Summary = JSON.parse(team.read('visual-report/summary.json'));
      for (const line of [
        /--gif: the whole story, which could not be approved. <img/,
        /--blank: nothing is painted/,
        /--disabled: the whole story/,
        /--by-selector: what matches time/,
        /--by-attribute: what matches .*data-chromatic/,
        /--scrolled-to-its-end: \d+ px that are scrolled out of/,
        /--missing-image: the image missing.png, which did not load/,
        /--scrollbar: the styled scrollbar of <p class="list">/,
        /--sandboxed-frame: what is in <iframe>/,
        /--tall-popup: 300 px of <p class="popup">/,
      ])
        assert.match(findings[0]?.details.join('\n') ?? '', line);
    },
  );
}

export async function proveStories(steps: TestContext, team: Team): Promise<void> {
  await steps.test(
    'trees hold the whole page, motion holds entrances, and stories share no storage',
    () => {
      const record = (name: string): string => team.read(`${BASELINES}/${painted(name)}.yml`);
      assert.match(record('portal.aria'), /Sample ink/);
      assert.match(record('fade-in.motion'), /cycleMs: 300\n +delayMs: 100/);
      assert.match(record('drawer.motion'), /moves: translate\n +cycleMs: 250/);
      assert.match(record('shadow-root.motion'), /repeats: forever/);
      assert.match(record('animated-by-the-browser.motion'), /cycleMs: 80/);
      assert.match(record('responsive.aria'), /Resized 0 times/);
      assert.match(record('fetches.aria'), /Sample ink/);
      assert.match(record('shimmer.motion'), /cycleMs: 1500/);
      assert.match(record('animated-by-the-browser.motion'), /name: Story/);
      const styles = readStyles(
        join(team.dir, BASELINES, `${painted('global-style')}.light.json.gz`),
      );
      assert.match(JSON.stringify(styles), /"border-image-source","value":"[^"]*square.svg#/);
      const stores = approvedIn(team).filter((one) => one.includes('--stores'));
      assert.equal(stores.length, 7);
      for (const id of stores) assert.match(team.read(`${BASELINES}/${id}.aria.yml`), / 0 things/);
    },
  );

  await steps.test(
    'another script is approved once it has a font, and an edit to an emoji is caught',
    () => {
      const fonts = ['node_modules/@expo-google-fonts/noto-sans-thai/400Regular'];
      team.write('meanwhile-review.config.js', `export default ${JSON.stringify({ fonts })};`);
      assertApproved(team.approve(['thai']));
      team.edit('stories/Refused.stories.tsx', '✅', '❌');
      assertNamed(team, team.review(['emoji', 'thai', 'kit-button', 'team-tokens']), [
        /text '⌘ ★ ✅' → '⌘ ★ ❌', in 1 story$/,
      ]);
    },
  );

  await steps.test('with `strict`, a story that is not steady is an error', () => {
    team.write('meanwhile-review.config.js', 'export default { strict: true };');
    assertRefused(
      team.approve(['story:refused-stories--random']),
      /Not steady: [^]*fails until it is mended/,
    );
  });

  await steps.test(
    'from blue to red, every one is seen to change, also by an imported file alone',
    () => {
      for (const file of ['stories/ink.ts', 'public/square.svg', 'design/tokens.css'])
        team.edit(file, '#0000ff', '#b00000');
      const { result, output } = team.review(['team-painted', 'team-tokens']);
      const all = approvedIn(team).filter((id) => id.startsWith(painted('')));
      assert.equal(all.length, team.read(PAINTED).match(/^export const/gm)?.length);
      assert.deepEqual(
        [stories(result?.changed), result?.broken],
        [[...all, 'team-tokens--imported'], []],
        output,
      );
      assert.match(output, /^tokens.css: --brand #0000ff → #b00000, in 1 story$/m);
      assert.match(output, /the file square.svg changed/);
    },
  );

  await steps.test(
    'a story that is renamed and changed is paired, and a pull request gets its pictures',
    () => {
      team.edit(PAINTED, 'export const Portal', 'export const Teleported');
      team.edit(PAINTED, 'margin: 200', 'margin: 220');
      team.edit('src/ui/Header.tsx', 'gap-4', 'gap-6');
      const filters = ['portal', 'teleported', 'kit-header'];
      const lines = [
        /^Painted: margin 200px → 220px, in 1/,
        /^Header: class gap-4 → gap-6, in 1/,
        /^Renamed: 1/,
      ];
      assertNamed(team, team.review(filters), lines);
      assertApproved(team.approve(['portal', 'teleported']));
      assert.ok(!approvedIn(team).includes(painted('portal')));

      team.commit();
      // A picture is linked in the commit that last changed it, whatever comes after.
      team.commit();
      assertNamed(team, team.review([...filters, '--against', 'HEAD~2']), lines);
      const { base, baselines, findings }: Summary = JSON.parse(
        team.read('visual-report/summary.json'),
      );
      assert.deepEqual(
        [base, baselines],
        [team.git('rev-parse', 'HEAD~2'), `apps/[x] ui/${BASELINES}`],
      );
      const picturesOf = (name: string): unknown =>
        findings.find(({ line }) => line.startsWith(name))?.pictures;
      assert.deepEqual(['Painted', 'Header'].map(picturesOf), [
        {
          before: `${painted('portal')}.light.png`,
          after: `${painted('teleported')}.light.png`,
          commit: team.git('rev-parse', 'HEAD^1'),
        },
        { before: 'kit-header--plain.light.png', after: null },
      ]);
    },
  );
}
