// Opens every story and docs page of the built Storybook, one after another with no reload, and reads each table of props as a visitor would.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { builtStorybook } from '../../tools/testing/builtStorybook.ts';
import { StorybookUi } from '../../tools/testing/StorybookUi.ts';
import { testBrowser } from '../../tools/testing/testBrowser.ts';

const { dir, url, entries } = await builtStorybook();
const newPage = testBrowser();

interface Docgen {
  error?: unknown;
  argTypes?: Record<string, { type?: { name: string }; description?: string }>;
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

/** What the browser and React log when a sample backend refuses, or a sample component crashes, on purpose. */
const ON_PURPOSE =
  /^Failed to load resource: (the server responded with a status of 503|net::ERR_FAILED)/;
const isColour = (prop: string) => /color\d?$/i.test(prop);

test(
  'every story and page opens, and every prop has a description and a fitting control',
  { timeout: 900_000 },
  async () => {
    const ui = await StorybookUi.open(
      await newPage({ reducedMotion: 'reduce' }),
      `${url}?path=/story/indicators-arcspinner--sizes&nav=0`,
    );
    const page = ui.preview;
    const problems: string[] = [];
    const tabs = ['Use it', 'Controls', 'Theme'].map((hasText) =>
      ui.page.locator('[role=tab]:visible', { hasText }),
    );

    for (const [index, { id, type, title, tags }] of entries.entries()) {
      await ui.goTo(id);
      const tab = tabs[index % tabs.length]!;
      if (type === 'story' && (await tab.isVisible())) await tab.click();
      const found = (await ui.problems()).filter((text) => !ON_PURPOSE.test(text));
      problems.push(...found.map((text) => `${id}: ${text.slice(0, 150)}`));
      if (type === 'story' || id === 'welcome--docs') continue;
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
            // In Storybook's table the type stands under it, and in ours the default after it.
            hasDescription: row.matches('tr')
              ? about!.children.length > 1 && /\w+ \w+/.test(about!.children[0]!.textContent)
              : !/^\s*(Default:|$)/.test(about!.textContent),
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
          // Editors and agents read the JSDoc, and not what a story adds.
          'has no JSDoc': prop in props && !props[prop]!.description,
          'has no control': !control && props[prop]?.type?.name !== 'function',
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
