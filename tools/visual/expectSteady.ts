import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Browser } from 'playwright';
import { UserError } from '../UserError.ts';
import { assess, copyStories } from './assess.ts';
import { storyOf } from './baselines.ts';
import { capture } from './capture.ts';
import { plainText } from './report/Summary.ts';
import { afterDir, type Take } from './Take.ts';

const WAYS = `The usual causes are a clock, randomness, a GIF, a timer or a count of frames, a toast that closes itself, and what another story left in a module.
  To wait for its last state: do so in its play function, or give it the parameter \`chromatic: { delay: 1000 }\`.
  To keep a toast: turn its closing off in the story.
  To leave a part out: put \`data-chromatic="ignore"\` on it, or list it in \`chromatic: { ignoreSelectors }\`.
  To leave the story out: give it the parameter \`chromatic: { disableSnapshot: true }\`.`;

/** Takes the stories of `files` again, each alone and on another date, and throws unless they come out as in `take`. */
export async function expectSteady(
  browser: Browser,
  storybook: string,
  take: Take,
  files: string[],
): Promise<void> {
  const ids = [...new Set(files.map(storyOf))].filter((id) => take.files[id]?.length);
  if (ids.length === 0) return;
  console.log(
    `\nChecking that ${ids.length === 1 ? '1 story is' : `${ids.length} stories are`} steady…`,
  );
  const dir = mkdtempSync(join(tmpdir(), 'meanwhile-'));
  try {
    copyStories(afterDir, join(dir, 'before'), (id) => ids.includes(id));
    const trial = await capture(browser, storybook, ids, join(dir, 'after'), {
      isTrial: true,
      known: { pictures: afterDir },
    });
    const { broken, causes } = assess({ dir, format: 3, against: '' }, { ...take, ...trial }, ids);
    const reasons = [
      ...broken,
      ...causes.flatMap(({ line, stories }) =>
        stories.map(({ id }) => ({
          id,
          reason: `The second time: ${line.replace(/, in \d+ stor\w+$/, '')}`,
        })),
      ),
    ];
    const findings = [...Map.groupBy(reasons, ({ id }) => id)].map(([id, all]) => ({
      line: `Not steady: ${id}`,
      details: all.slice(0, 3).map(({ reason }) => reason),
    }));
    if (findings.length > 0)
      throw new UserError(`${plainText({ findings })}\n\nNothing was approved. ${WAYS}`);
  } finally {
    rmSync(dir, { recursive: true, force: true });
  }
}
