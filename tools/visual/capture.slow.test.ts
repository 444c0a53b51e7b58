import { mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { capture } from '../../review/src/capture.ts';
import { openRenderer } from '../../review/src/openRenderer.ts';
import { config } from '../../review/src/project.ts';
import { buildStorybook } from '../storybook/buildStorybook.ts';

const STORY = 'indicators-arcspinner--playground';

test.each([
  { failures: 1, strict: false, isBroken: false },
  { failures: 2, strict: false, isBroken: true },
  { failures: 1, strict: true, isBroken: true },
])(
  'a story that fails $failures times, with strict: $strict, is broken: $isBroken',
  async ({ failures, strict, isBroken }) => {
    const dir = mkdtempSync(join(tmpdir(), 'meanwhile-'));
    onTestFinished(() => rmSync(dir, { recursive: true }));
    config.strict = strict;
    await using renderer = await openRenderer();
    const { browser } = renderer;
    const newPage = browser.newPage.bind(browser);
    let left = failures;
    vi.spyOn(browser, 'newPage').mockImplementation(async (options) => {
      const page = await newPage(options);
      if (left-- > 0) await page.route('**/ArcSpinner.stories-*.js', (route) => route.abort());
      return page;
    });
    using log = vi.spyOn(console, 'log');

    const { broken } = await capture(renderer, buildStorybook(), [STORY], dir);
    expect(broken.map(({ id }) => id)).toEqual(isBroken ? [STORY] : []);
    expect(readdirSync(dir).includes(`${STORY}.light.png`)).toBe(!isBroken);
    expect(log.mock.calls.join().includes(`${STORY} failed once`)).toBe(!isBroken);
  },
);
