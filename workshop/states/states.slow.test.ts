// The toolbar's State menu, in the built Storybook.
import { expect, test } from 'vitest';
import { builtStorybook } from '../../tools/testing/builtStorybook.ts';
import { StorybookUi } from '../../tools/testing/StorybookUi.ts';
import { testBrowser } from '../../tools/testing/testBrowser.ts';

const { url } = await builtStorybook();
const newPage = testBrowser();

async function open(path: string) {
  const page = await newPage({ viewport: { width: 1600, height: 1000 } });
  const ui = await StorybookUi.open(page, `${url}?path=/story/${path}`);
  async function choose(title: string) {
    await page.getByRole('button', { name: /^State/ }).click();
    await page.getByRole('option', { name: title, exact: true }).click();
  }
  return { ui, choose, frames: ui.preview.locator('.frame') };
}

test('it forces each state, the Chain agrees, and what was typed stays', async () => {
  const { ui, choose, frames } = await open('examples-user-list-liveusersearch--playground');
  const field = frames.getByRole('searchbox');
  await field.fill('Ada');
  await frames.getByText('Ben Example').waitFor({ state: 'detached' });
  for (const [title, text] of Object.entries({
    Slow: 'Taking longer than usual…',
    Offline: 'You are offline.',
    Error: 'This is a sample error.',
    Empty: /Nobody/,
  })) {
    await choose(title);
    await frames.getByText(text).waitFor();
    if (title === 'Error')
      await ui.preview.locator('.chain').getByText('Also shows: error.').waitFor();
  }
  await choose('All states');
  await expect.poll(() => frames.count()).toBe(6);
  await choose('As it is');
  await expect.poll(() => frames.count()).toBe(1);
  await frames.getByText('Ada Sample').waitFor();
  expect([await field.inputValue(), await ui.problems()]).toEqual(['Ada', []]);
});

test('it travels in a link and to the next story, whose play function still passes', async () => {
  const { ui, frames } = await open('waits-async--with-data&globals=state:offline');
  await frames.getByText('You are offline.').waitFor();
  await ui.choose('examples-user-list-liveuserlist--recovering');
  await ui.story();
  await frames.getByText('You are offline.').waitFor();
  expect(ui.page.url()).toContain('state:offline');
  expect((await ui.problems()).filter((text) => !text.includes('503'))).toEqual([]);
});

test("all states stand side by side, also under a decorator with Storybook's hooks", async () => {
  const { ui, frames } = await open('hocs-access-withauth--playground&globals=state:all');
  await frames.last().getByRole('button').waitFor();
  const tops = await frames.evaluateAll((all) => all.map((one) => one.getBoundingClientRect().top));
  expect([tops.length, tops[0]]).toEqual([6, tops[1]]);
  await ui.choose('examples-user-list-liveuserlist--playground');
  await frames.last().getByText('Nobody here yet.').waitFor();
  expect(await frames.locator('[data-skeleton=auto]').count()).toBe(3);
  expect(await ui.problems()).toEqual([]);
});

test('a story that its play function mounts takes a state too, and keeps what was typed', async () => {
  const { ui, choose, frames } = await open('examples-user-list-liveusersearch--no-match');
  await choose('Error');
  await frames.getByText('This is a sample error.').waitFor();
  await choose('All states');
  await ui.preview.locator('[data-caption*="one state at a time"]').waitFor();
  await frames.getByText('This is a sample error.').waitFor({ state: 'detached' });
  expect(await frames.getByRole('searchbox').inputValue()).toBe('zoe');
});

test('a change of the backend or a check of the session keeps a draft, and what was added', async () => {
  const { ui, frames } = await open('examples-todos-mytodos--playground');
  const field = frames.getByRole('textbox');
  const set = (name: string) => ui.page.getByRole('radio', { name, exact: true }).check();
  await field.fill('Mine');
  await field.press('Enter');
  await expect.poll(() => field.inputValue(), { timeout: 10_000 }).toBe('');
  await field.fill('Half a');
  const empty = ui.page.getByRole('switch', { name: 'empty' });
  await empty.press('Space');
  await frames.getByText('Nothing to do.').waitFor();
  await empty.press('Space');
  await frames.getByText('Mine').waitFor();
  await set('error');
  await frames.getByRole('button', { name: 'Try again' }).click();
  await set('server');
  await frames.getByText(/503/).waitFor();
  expect(await field.inputValue()).toBe('Half a');
});
