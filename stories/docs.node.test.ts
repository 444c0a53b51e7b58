// Opens every docs page of the built Storybook, and reads its table of props as a visitor would.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { builtStorybook } from '../tools/testing/builtStorybook.ts';
import { testBrowser } from '../tools/testing/testBrowser.ts';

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
      await page.locator('.frame').first().waitFor();

      for (const [prop, { type }] of Object.entries(propsOf(id))) {
        const row = page
          .locator('.docblock-argstable-body tr')
          .filter({ has: page.locator(`td:first-child > span:text-is("${prop}")`) });
        // The code of the colour picker is fetched when it is first needed.
        if (/color\d?$/i.test(prop)) await row.locator('input, button, textarea').first().waitFor();
        const { description, control } = await row.evaluate(
          ({ children: [, about, , input] }) => ({
            description: about!.children.length > 1,
            control: input!.querySelector('input, select, textarea, button') && input!.innerHTML,
          }),
          undefined,
          { timeout: 5000 },
        );
        if (!description) problems.push(`${title}: ${prop} has no description`);
        if (!control && type?.name !== 'function' && prop !== 'children')
          problems.push(`${title}: ${prop} has no control`);
        if (/color\d?$/i.test(prop) && !control?.includes('Choose color'))
          problems.push(`${title}: ${prop} has no colour picker`);
      }
    }
    expect(Object.keys(propsOf('indicators-ringspinner--docs'))).toContain('ringsRadiusMax');
    expect(problems).toEqual([]);
  },
);
