// Opens every docs page of the built Storybook, and reads its table of props as a visitor would.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { builtStorybook } from '../../tools/testing/builtStorybook.ts';
import { testBrowser } from '../../tools/testing/testBrowser.ts';

const { dir, url, entries } = await builtStorybook();
const newPage = testBrowser();

interface Docgen {
  error?: unknown;
  argTypes?: Record<string, { type?: { name: string } }>;
}

/** The props that the compiler found for a page's component. */
function propsOf(docsId: string) {
  const id = docsId.replace(/--docs$/, '');
  const { components } = JSON.parse(
    readFileSync(join(dir, 'services/core/docgen', `${id}.json`), 'utf8'),
  );
  const { error, argTypes = {} }: Docgen = components[id];
  expect(error, id).toBeUndefined();
  return argTypes;
}

/** Props that a story may supply itself, from its own elements or from its backend. */
const SUPPLIED = /^(children|team|code|name)$/;
const isColour = (prop: string) => /color\d?$/i.test(prop);

test(
  'every page opens, and every prop has a description and a fitting control',
  { timeout: 240_000 },
  async () => {
    const page = await newPage({ reducedMotion: 'reduce' });
    const problems: string[] = [];
    page.on('pageerror', (error) => problems.push(`${page.url()}: ${error.message}`));
    const pages = entries.filter(({ type }) => type === 'docs');
    await page.goto(`${url}iframe.html?viewMode=docs&id=welcome--docs`);
    await page.locator('.meanwhile-indicator').first().waitFor();

    for (const { id, title, tags } of pages.filter((entry) => entry.id !== 'welcome--docs')) {
      // Storybook reloads the page if it is left while a story is still loading.
      await page.waitForFunction(() =>
        Reflect.get(window, '__STORYBOOK_PREVIEW__').storyRenders.every(
          ({ phase }: { phase: string }) => /finished|errored|aborted/.test(phase),
        ),
      );
      await page.evaluate(
        (storyId) =>
          Reflect.get(window, '__STORYBOOK_ADDONS_CHANNEL__').emit('setCurrentStory', {
            storyId,
            viewMode: 'docs',
          }),
        id,
      );
      await page
        .locator('h1', { hasText: new RegExp(`^${title.split('/').at(-1)}(Copy|$)`) })
        .waitFor();
      if (tags.includes('unattached-mdx')) continue;
      expect(entries.map((entry) => entry.id)).toContain(id.replace(/docs$/, 'playground'));
      await expect
        .poll(() => page.locator('.frame:visible').count(), { timeout: 30_000, message: id })
        .toBeGreaterThan(0);

      const props = propsOf(id);
      const isGrouped = (await page.locator('.workshop-page').count()) > 0;
      const rows = page.locator(
        isGrouped ? '.workshop-control' : '.docblock-argstable-body tr:has(> td:nth-child(4))',
      );
      if (Object.keys(props).length > 0) await rows.first().waitFor();
      // The code of the colour picker is fetched when it is first needed.
      if (!isGrouped && Object.keys(props).some(isColour))
        await page.getByPlaceholder('Choose color').first().waitFor();
      const shown = await rows.evaluateAll((all) =>
        all.map((row) => {
          const [name, about, , input] = row.matches('tr')
            ? row.children
            : [row.children[0], row.children[3], undefined, row.children[1]];
          return {
            prop: name!.textContent.replace('*', ''),
            hasDescription: row.matches('tr')
              ? about!.children.length > 1
              : about!.textContent !== '',
            control: input!.querySelector('input, select, textarea, button')
              ? input!.innerHTML
              : '',
          };
        }),
      );

      const hidden = Object.keys(props).filter((prop) => !shown.some((row) => row.prop === prop));
      problems.push(
        ...hidden.flatMap((prop) =>
          /^(api|isLoading)$/.test(prop) ? [] : `${title}: ${prop} is not listed`,
        ),
      );
      for (const { prop, hasDescription, control } of shown) {
        const faults = {
          'is internal': prop === 'api',
          'has no description': !hasDescription,
          'has no control':
            !control && props[prop]?.type?.name !== 'function' && !SUPPLIED.test(prop),
          'has a button in place of a control': />Set \w+</.test(control),
          'has no colour picker': isColour(prop) && !/Choose color|type="color"/.test(control),
          'has no slider':
            /^(delay|.*Delay|minDuration|duration|size|width|height)$/.test(prop) &&
            !control.includes('type="range"'),
          'does not show its default': !isGrouped && control.includes('>-- /'),
        };
        for (const [fault, isSo] of Object.entries(faults))
          if (isSo) problems.push(`${title}: ${prop} ${fault}`);
      }
    }
    expect(Object.keys(propsOf('indicators-ringspinner--docs'))).toContain('ringsRadiusMax');
    expect(problems).toEqual([]);
  },
);
