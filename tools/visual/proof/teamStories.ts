// Stories as other teams write them. Each step starts from where the last one ended.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { BASELINES, filesIn } from '../../../review/src/baselines.ts';
import type { Summary } from '../../../review/src/report/Summary.ts';
import { assertNamed, assertPassed, assertRefused, run, smallSandbox, stories } from './run.ts';

const painted = (name: string): string => `team-painted--${name}`;
const PAINTED = 'stories/team/Painted.stories.tsx';

await test("a team's stories", async (steps) => {
  using box = smallSandbox('team/*', { sample: 'team' });
  const read = (file: string): string => readFileSync(join(box.dir, file), 'utf8');
  steps.beforeEach(() => void box.git('checkout', '--quiet', '.'));
  const approved = (): string[] => stories(filesIn(join(box.dir, BASELINES)));

  await steps.test(
    'a blank picture is an error, and what is not steady is refused with its cause',
    () => {
      const blank = run(box, 'approve', ['refused']);
      assertRefused(blank, /Broken: refused-stories--blank\n.*blank: true/);
      const unsteady = run(
        box,
        'approve',
        ['--gif', '--random', '--today'].map((name) => `story:refused-stories${name}`),
      );
      assertRefused(unsteady, /--gif\n +<img class="sample"> is still changing/);
      assertRefused(unsteady, /--random\n.*text '0\.\d+' → '0\.\d+'/);
      assertRefused(unsteady, /--today\n.*text '.*' → '.*'[^]*disableSnapshot/);
      assert.deepEqual(approved(), []);
    },
  );

  await steps.test(
    'the others pass axe, are approved, and then pass, with what is left out listed',
    () => {
      const first = run(box, 'review', ['team-', '--axe']);
      assert.deepEqual(first.result?.broken, [], first.output);
      const { status, output } = run(box, 'approve', ['team-']);
      assert.equal(status, 0, output);
      box.commit();
      assertPassed(run(box, 'review', ['team-']));
      for (const line of [
        /--disabled: the whole story/,
        /--by-selector: what matches time/,
        /--by-attribute: what matches .*data-chromatic/,
        /--scrolled-to-its-end: \d+ px that are scrolled out of/,
      ])
        assert.match(read('visual-report/summary.md'), line);
    },
  );

  await steps.test(
    'their trees hold what is outside the frame, their motion holds entrances, and they share no storage',
    () => {
      assert.match(read(`${BASELINES}/${painted('portal')}.aria.yml`), /Sample ink/);
      assert.match(
        read(`${BASELINES}/${painted('fade-in')}.motion.yml`),
        /cycleMs: 300\n +delayMs: 100/,
      );
      assert.match(
        read(`${BASELINES}/${painted('drawer')}.motion.yml`),
        /moves: translate\n +cycleMs: 250/,
      );
      assert.match(read(`${BASELINES}/${painted('shadow-root')}.motion.yml`), /repeats: forever/);
      assert.match(
        read(`${BASELINES}/${painted('animated-by-the-browser')}.motion.yml`),
        /cycleMs: 80/,
      );
      for (const id of approved().filter((one) => one.includes('--stores')))
        assert.match(read(`${BASELINES}/${id}.aria.yml`), / 0 things/);
    },
  );

  await steps.test('an edit to an imported file alone is seen, and named', () => {
    box.edit('design/tokens.css', '#0000ff', '#b00000');
    assertNamed(box, run(box, 'review', ['team-tokens']), [
      /^tokens.css: --brand #0000ff → #b00000, in 1 story$/,
    ]);
  });

  await steps.test('from blue to red, every one is seen to change', () => {
    for (const file of ['stories/team/ink.ts', 'public/team/square.svg'])
      box.edit(file, '#0000ff', '#b00000');
    const { result, output } = run(box, 'review', ['team-painted']);
    const all = approved().filter((id) => id.startsWith(painted('')));
    assert.equal(all.length, read(PAINTED).match(/^export/gm)?.length);
    assert.deepEqual([stories(result?.changed), result?.broken], [all, []], output);
  });

  await steps.test(
    'a story that is renamed and changed is paired, and a pull request gets its pictures',
    () => {
      box.edit(PAINTED, 'export const Portal', 'export const Teleported');
      box.edit(PAINTED, 'margin: 200', 'margin: 220');
      box.edit(PAINTED, 'right: 16', 'right: 24');
      const filters = ['portal', 'teleported', 'fixed-toast'];
      const lines = [
        /^Painted: margin 200px → 220px, in 1/,
        /^Painted: right 16px → 24px, in 1/,
        /^Renamed: 1/,
      ];
      assertNamed(box, run(box, 'review', filters), lines);
      assert.equal(run(box, 'approve', ['portal', 'teleported']).status, 0);
      assert.ok(!approved().includes(painted('portal')));

      box.commit();
      assertNamed(box, run(box, 'review', [...filters, '--against', 'HEAD^1']), lines);
      const { base, findings }: Summary = JSON.parse(read('visual-report/summary.json'));
      assert.equal(base, box.git('rev-parse', 'HEAD^1'));
      assert.deepEqual(
        findings.slice(0, 2).map(({ pictures }) => pictures),
        [
          { before: `${painted('portal')}.light.png`, after: `${painted('teleported')}.light.png` },
          { before: `${painted('fixed-toast')}.light.png`, after: null },
        ],
      );
    },
  );
});
