// Types and pastes into the controls of the built Storybook.
import { expect, test } from 'vitest';
import { builtStorybook } from '../../tools/testing/builtStorybook.ts';
import { StorybookUi } from '../../tools/testing/StorybookUi.ts';
import { testBrowser } from '../../tools/testing/testBrowser.ts';

const { url, entries } = await builtStorybook();
const newPage = testBrowser();
const patiently = { timeout: 10_000 };
const open = async (id: string) => StorybookUi.open(await newPage(), `${url}?path=/story/${id}`);

test.each([
  [
    'indicators-ringspinner--playground',
    [
      ['color', 'E6007E', '#E6007E'],
      ['color', ' e6007e 80% ', '#e6007ecc'],
      ['color', 'color: #abc;', '#abc'],
      ['color', '0x80E6007E', '#E6007E80'],
      ['color', '230, 0, 126', 'rgb(230, 0, 126)'],
      ['color', '142 76% 36%', 'hsl(142 76% 36%)'],
      ['ringsOpacityMax', '80', 0.8],
      ['keySplinesIn', 'Ease in and out', '0.42 0 0.58 1'],
      ['color', '--meanwhile-accent', 'var(--meanwhile-accent)'],
      ['size', '64 px', 64],
      ['size', '“1,5 REM”', '1.5rem'],
      ['size', 'calc(2em + 1px)', 'calc(2em + 1px)'],
      ['duration', '1,5s', '1.5s'],
      ['duration', '2 sec', '2s'],
      ['opacityAnimationDelay', '−200', -200],
      ['ringsOpacityMin', '40%', 0.4],
      ['keySplinesOut', 'cubic-bezier(.4,0,.2,1)', '0.4 0 0.2 1'],
      ['keySplinesOut', 'Ease in', '0.42 0 1 1'],
      ['label', '"1,5s";', '"1,5s";'],
    ],
  ],
  [
    'indicators-wheelspinner--playground',
    [
      ['opacities', '1 0,5 0', [1, 0.5, 0]],
      ['opacities', '[1,0.2]', [1, 0.2]],
    ],
  ],
  ['hocs-states-pendingbutton--playground', [['delay', '1.5s', 1500]]],
] as [string, [string, string, unknown][]][])(
  'the fields of %s understand what people paste',
  async (id, rows) => {
    const ui = await open(id);
    for (const [prop, text, value] of rows) {
      await ui.field(prop).fill(text);
      await expect
        .poll(async () => (await ui.story()).args[prop], { ...patiently, message: text })
        .toEqual(value);
    }
  },
);

test('what cannot be used is marked with the reason, and is not handed over', async () => {
  const ui = await open('indicators-arcspinner--playground');
  const rows = [
    ['color', 'reddish', 'That is not a colour.*It stays unset'],
    ['size', '5foo', 'That is not a length.*It stays 120'],
    ['duration', '1,500', 'could be 1500 or 1.5.*It stays 0.8s'],
    ['thickness', '99', 'uses 45 in its place'],
    ['max', '7', 'makes no use of that'],
  ] as const;
  for (const [prop, text] of rows) {
    await ui.field(prop).selectText();
    await ui.field(prop).pressSequentially(text);
  }
  for (const [prop, text, reason] of rows) {
    await ui.control(prop).getByText(new RegExp(reason)).waitFor();
    expect(await ui.field(prop).inputValue()).toBe(text);
  }
  await ui.tab('Use it');
  await expect
    .poll(() => ui.jsx(), patiently)
    .toContain('<ArcSpinner size={120} thickness={45} />');
  await ui.page.getByRole('region', { name: 'Not as you set it' }).getByText('max').waitFor();
  await ui.page.getByLabel('Background of the GIF').selectOption('Transparent');
  await ui.page.getByText('show as a halo').waitFor();
});

test('a text that Storybook would leave out of the address outlasts a reload, on any story', async () => {
  const ui = await open('hocs-composition-branch--playground');
  await ui.page.locator('textarea[name=detail]').fill('Gave 4.5 stars (früh)');
  await ui.page.waitForURL(/&share=/);
  await ui.page.reload();
  await ui.preview.locator('.frame').getByText('Gave 4.5 stars (früh)').waitFor();
  await expect
    .poll(() => ui.page.locator('textarea[name=detail]').inputValue(), patiently)
    .toBe('Gave 4.5 stars (früh)');
});

test('a search leads to its heading also after tuning, and the theme stays in the address', async () => {
  const ui = await open('indicators-ringspinner--playground&globals=theme:dark');
  await ui.field('color').fill('teal');
  await ui.field('duration').fill('1.5');
  await ui.control('duration').getByText('For seconds, type 1.5s').waitFor();
  expect(await ui.field('ring1Color').getAttribute('placeholder')).toBe('teal');
  await ui.page.waitForURL(/&share=/);
  await ui.page.getByPlaceholder('Find components').fill('placeholders');
  await ui.page.getByRole('option', { name: /Skeletons and/ }).click();
  await expect
    .poll(() => ui.preview.locator('.sbdocs-wrapper').evaluate(() => scrollY), patiently)
    .toBeGreaterThan(300);
  expect(ui.page.url()).toMatch(/--docs&globals=theme:dark#skeletons-and-placeholders$/);
});

test('no key is lost when the preview answers late, also where a value comes back on the way', async () => {
  const ui = await open('indicators-wheelspinner--playground');
  const answers = await ui.preview.locator('body').evaluateHandle(() => {
    const channel = Object(window).__STORYBOOK_ADDONS_CHANNEL__;
    const emit = channel.emit.bind(channel);
    const held: (() => void)[] = [];
    channel.emit = (name: string, ...rest: unknown[]) =>
      name === 'storyArgsUpdated' ? held.push(() => emit(name, ...rest)) : emit(name, ...rest);
    return held;
  });
  const field = ui.field('color');
  // E60 and E600 are colours, and E6007 is none, so the colour is unset again.
  for (const [index, keys] of ['E60', '0', '7'].entries()) {
    await field.pressSequentially(keys);
    await expect.poll(() => answers.evaluate((held) => held.length), patiently).toBe(index + 1);
  }
  for (const hex of ['E60', 'E600']) {
    await answers.evaluate((held) => [held[0]!(), held.shift()!()]);
    await ui.page.waitForURL(({ search }) => search.includes(`hex(${hex})`));
    expect(await field.inputValue()).toBe('E6007');
  }
  await field.press('E');
  await field.blur();
  expect(await field.inputValue()).toBe('#E6007E');
});

test('Use it works for one indicator after another, and has no remark on the props that each starts with', async () => {
  const ids = entries
    .map(({ id }) => id)
    .filter((id) => /^indicators-(?!gallery).*--playground$/.test(id));
  expect(ids.length).toBeGreaterThan(8);
  const ui = await open(ids[0]!);
  const remarks = [];
  for (const id of ids) {
    const { indicator } = await ui.goTo(id);
    await ui.tab('Use it');
    await expect.poll(() => ui.jsx(), patiently).toContain(`<${indicator}`);
    remarks.push(
      ...(await ui.page.getByRole('region', { name: 'Not as you set it' }).allTextContents()),
    );
  }
  expect([...remarks, ...(await ui.problems())]).toEqual([]);
});
