// Watches the Chain view in the built Storybook, as someone who has never used a HOC would.
import { expect, test } from 'vitest';
import * as apollo from '../../src/apollo/index.ts';
import * as library from '../../src/index.ts';
import { builtStorybook } from '../../tools/testing/builtStorybook.ts';
import { StorybookUi } from '../../tools/testing/StorybookUi.ts';
import { testBrowser } from '../../tools/testing/testBrowser.ts';

const { url, entries } = await builtStorybook();
const newPage = testBrowser();
const patiently = { timeout: 10_000 };

async function openStory(id: string, args = '') {
  const page = await newPage({ viewport: { width: 1280, height: 1100 } });
  // In any phase, since some tests watch what only shows while the story plays.
  const ui = await StorybookUi.open(page, `${url}?path=/story/${id}&args=${args}`, '.');
  const { preview } = ui;
  const expectRows = (list: string) =>
    expect.poll(async () => {
      const rows = preview.getByRole('list', { name: list }).getByRole('listitem');
      return (await rows.allInnerTexts()).map((row) => row.replace(/\s+/g, ' '));
    }, patiently);
  const expectStop = () =>
    expect.poll(
      () =>
        preview
          .locator('.chain [data-state=stops]')
          .allInnerTexts()
          .then((all) => all.join().replace(/\s+/g, ' ')),
      patiently,
    );
  return { page, preview, expectRows, expectStop, ui };
}

test('it lists the layers, with what each adds, changes and removes', async () => {
  const { expectRows, page } = await openStory('hocs-composition-compose--playground');
  await expectRows('Layers').toEqual([
    'Caller price 80',
    'withProps ~ price 80 to 60',
    'withProps ~ price 60 to 65',
    'mapProps − price + caption "To pay" + value "€65.00"',
    '<Stat> caption "To pay" value "€65.00"',
  ]);
  await page.getByRole('slider', { name: 'price' }).fill('100');
  await expectRows('Layers').toContain('withProps ~ price 100 to 75');
});

test('it names the layer that stops the render, and why', async () => {
  const { expectStop, ui, preview } = await openStory('hocs-states-withloading--waiting');
  await expectStop().toMatch(/^withLoading Stops here: loading\. The fallback shows/);
  for (const [id, stop] of Object.entries({
    'waits-async--empty': /^Async Stops here: empty/,
    'waits-asyncboundary--waiting': /^AsyncBoundary Stops here: loading\. The skeleton shows/,
    'hocs-access-withauth--playground': /^$/,
    'hocs-access-withauth--forbidden': /^withAuth Stops here: forbidden/,
    'hocs-access-withauth--signed-out': /^withAuth Stops here: signed out/,
    'hocs-access-withauth--check-failed': /^withAuth Stops here: error\. The session could not/,
    'hocs-access-withauth--checking': /^withAuth Stops here: loading/,
    'hocs-states-witherror--playground': /^withError Stops here: error\. The sample server/,
    'hocs-states-witherrorboundary--playground':
      /^withErrorBoundary Stops here: error\. Sample crash/,
    'hocs-states-withplaceholder--waiting': /^withPlaceholder Stops here: loading/,
    'hocs-states-withplaceholder--failing': /^withPlaceholder Stops here: error\. The picture/,
    'hocs-states-withsuspense--waiting': /^withSuspense Stops here: loading/,
    'hocs-states-withskeleton--waiting': /^withSkeleton Stops here: loading/,
    'hocs-data-withasync--idle': /^withAsync Stops here: idle/,
    'hocs-composition-renderif--nothing': /^renderIf Stops here: left out/,
    'examples-user-list-liveuserlist--failing': /^withError Stops here: error\. .*503/,
  })) {
    await ui.goTo(id);
    await expectStop().toMatch(stop);
  }
  await ui.goTo('indicators-arcspinner--playground');
  await preview.locator('.meanwhile-arc').waitFor();
  await expect.poll(() => preview.locator('.chain').count(), patiently).toBe(0);
});

test.each([
  // The answer comes long before a spinner is due.
  ['request:100;delay:2000', ['request', 'delay', 'content']],
  // The spinner would be a flash.
  ['request:700;delay:50;minDuration:2000', ['request', 'delay', 'spinner', 'minimum', 'content']],
  ['request:1000;delay:50;minDuration:0', ['request', 'delay', 'spinner', 'content']],
])('with %s the timeline has %j, each time it is played', async (args, phases) => {
  const { preview } = await openStory('hocs-states-withloading--playground', args);
  const timeline = preview.getByLabel('Timeline of withLoading');
  const expectPhases = () =>
    expect.poll(
      () =>
        timeline
          .locator('[data-phase]:has(i)')
          .evaluateAll((all) => all.map((one) => one.dataset.phase)),
      patiently,
    );
  await expectPhases().toEqual(phases);
  await preview.locator('.ui-panel').evaluate((panel) => panel.classList.add('first-run'));
  await preview.getByRole('button', { name: 'Play again' }).click();
  await preview.locator('.first-run').waitFor({ state: 'detached' });
  await preview.locator('.frame').getByText('Ada Sample').waitFor();
  await expectPhases().toEqual(phases);
});

test('a skeleton is called one', async () => {
  const { preview } = await openStory('hocs-states-withskeleton--playground', 'request:1500');
  await preview.locator('.chain').getByText('The skeleton shows.').waitFor();
  expect(await preview.locator('.chain dt').allTextContents()).toContain('Skeleton');
});

test('telemetry shows its events as they happen', async () => {
  const { preview, expectRows } = await openStory('hocs-telemetry-withtracking--playground');
  await preview.getByRole('button', { name: 'Accept' }).click();
  await preview.getByRole('button', { name: 'Unmount' }).click();
  await expectRows('Events').toEqual([
    expect.stringContaining('track("offer_unmounted"'),
    expect.stringContaining('track("offer_accepted", { plan: "yearly" })'),
    expect.stringContaining('track("offer_mounted"'),
  ]);
});

test('a story that is opened by itself, as for a baseline, has none', async () => {
  const page = await newPage();
  await page.goto(`${url}iframe.html?id=examples-user-list-liveuserlist--playground`);
  await page.getByText('Ada Sample').waitFor();
  expect(await page.locator('.chain').count()).toBe(0);
});

test("a HOC's page has its chain, all its options, and a sample without the defaults", async () => {
  const page = await newPage();
  await page.goto(`${url}iframe.html?viewMode=docs&id=hocs-data-withdata--docs`);
  await page.locator('.chain').getByText('<ProfileCard>').waitFor();
  const reference = page.locator('[data-reference=withData]');
  await reference.getByText(/Injects.*name/).waitFor();
  expect(await reference.locator('td:first-child').allInnerTexts()).toEqual(
    expect.arrayContaining(['name', 'key', 'load', 'props', 'passStates', 'delay']),
  );
  const expectSample = () =>
    expect.poll(() => page.locator('.sbdocs-preview pre').first().textContent(), patiently);
  await expectSample().toMatch(/signal \}\),\n\}\)\(ProfileCard\)/);
  await page.getByRole('slider', { name: 'delay' }).fill('500');
  await expectSample().toMatch(/const delay = 500;[^]*signal \}\),\n {2}delay,\n\}\)/);
});

test('every HOC, hook and component can be found by its name', () => {
  const names = new Set(entries.flatMap(({ title, name }) => [title.split('/').at(-1), name]));
  expect(Object.keys({ ...library, ...apollo }).filter((name) => !names.has(name))).toEqual([
    'ringSpinnerSvg',
    'wheelSpinnerSvg',
    'getDisplayName',
    'fetchJson',
    'themes',
  ]);
});
