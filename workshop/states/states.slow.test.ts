// The toolbar's State menu, in the built Storybook.
import { expect, test } from 'vitest';
import { builtStorybook } from '../../tools/testing/builtStorybook.ts';
import { Sitting } from '../../tools/testing/Sitting.ts';
import { testBrowser } from '../../tools/testing/testBrowser.ts';

const { url } = await builtStorybook();
const newPage = testBrowser();

async function open(path: string) {
  const page = await newPage({ viewport: { width: 1600, height: 1000 } });
  const sitting = await Sitting.open(page, `${url}?path=/story/${path}`);
  async function choose(title: string) {
    await page.getByRole('button', { name: /^State/ }).click();
    await page.getByRole('option', { name: title, exact: true }).click();
  }
  return { sitting, choose, frames: sitting.preview.locator('.frame') };
}

test('it forces each state, the Chain agrees, and what was typed stays', async () => {
  const { sitting, choose, frames } = await open('examples-user-list-liveusersearch--playground');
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
      await sitting.preview.locator('.chain').getByText('Also shows: error.').waitFor();
  }
  await choose('All states');
  await expect.poll(() => frames.count()).toBe(6);
  await choose('As it is');
  await expect.poll(() => frames.count()).toBe(1);
  await frames.getByText('Ada Sample').waitFor();
  expect([await field.inputValue(), await sitting.complaints()]).toEqual(['Ada', []]);
});

test('it travels in a link and to the next story, whose play function still passes', async () => {
  const { sitting, frames } = await open('waits-async--with-data&globals=state:offline');
  await frames.getByText('You are offline.').waitFor();
  await sitting.choose('examples-user-list-liveuserlist--recovering');
  await sitting.story();
  await frames.getByText('You are offline.').waitFor();
  expect(sitting.page.url()).toContain('state:offline');
  expect((await sitting.complaints()).filter((text) => !text.includes('503'))).toEqual([]);
});

test("all states stand side by side, also under a decorator with Storybook's hooks", async () => {
  const { sitting, frames } = await open('hocs-access-withauth--playground&globals=state:all');
  await frames.last().getByRole('button').waitFor();
  const tops = await frames.evaluateAll((all) => all.map((one) => one.getBoundingClientRect().top));
  expect([tops.length, tops[0]]).toEqual([6, tops[1]]);
  await sitting.choose('examples-user-list-liveuserlist--playground');
  await frames.last().getByText('Nobody here yet.').waitFor();
  expect(await frames.locator('[data-skeleton=auto]').count()).toBe(3);
  expect(await sitting.complaints()).toEqual([]);
});

test('a story that its play function mounts takes a state too, and keeps what was typed', async () => {
  const { sitting, choose, frames } = await open('examples-user-list-liveusersearch--no-match');
  await choose('Error');
  await frames.getByText('This is a sample error.').waitFor();
  await choose('All states');
  await sitting.preview.locator('[data-caption*="one state at a time"]').waitFor();
  await frames.getByText('This is a sample error.').waitFor({ state: 'detached' });
  expect(await frames.getByRole('searchbox').inputValue()).toBe('zoe');
});

test('a change of the backend or a check of the session keeps a draft, and what was added', async () => {
  const { sitting, frames } = await open('examples-todos-mytodos--playground');
  const field = frames.getByRole('textbox');
  const set = (name: string) => sitting.page.getByRole('radio', { name, exact: true }).check();
  await field.fill('Mine');
  await field.press('Enter');
  await expect.poll(() => field.inputValue(), { timeout: 10_000 }).toBe('');
  await field.fill('Half a');
  const empty = sitting.page.getByRole('switch', { name: 'empty' });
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
