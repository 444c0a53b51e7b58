// Takes random actions in the built Storybook, as a designer might, with no reload unless that is the step.
import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { builtStorybook } from '../tools/testing/builtStorybook.ts';
import { StorybookUi } from '../tools/testing/StorybookUi.ts';
import { testBrowser } from '../tools/testing/testBrowser.ts';
import { asText } from './controls/fields';
import { decodeShare } from './handoff/shareLink.ts';

const { url } = await builtStorybook();
const newPage = testBrowser();
const patiently = { timeout: 10_000, interval: 30 };

const PLACES = [
  ...['arcspinner', 'dotsspinner', 'ringspinner', 'wheelspinner'].flatMap((name) => [
    `indicators-${name}--playground`,
    `indicators-${name}--playground`,
  ]),
  'indicators-arcspinner--docs',
  'hocs-states-withloading--playground',
  'guides-which-wait--docs',
];
/** A prop, what is typed, and what that means. Without a meaning, it cannot be used. */
const TYPED: [prop: string, text: string, value?: unknown][] = [
  ['duration', '1.7s', '1.7s'],
  ['duration', '1,5 s', '1.5s'],
  ['duration', 'soon'],
  ['size', '64 px', 64],
  ['size', '3.5rem', '3.5rem'],
  ['color', 'E6007E', '#E6007E'],
  ['color', 'oklch(0.6 0.2 20)', 'oklch(0.6 0.2 20)'],
  ['color', 'reddish'],
  ['label', 'Lädt & wartet…', 'Lädt & wartet…'],
];
const PROPS = ['duration', 'size', 'color', 'label'];

const step = fc.oneof(
  { weight: 4, arbitrary: fc.tuple(fc.constant('open' as const), fc.constantFrom(...PLACES)) },
  { weight: 7, arbitrary: fc.tuple(fc.constant('type' as const), fc.constantFrom(...TYPED)) },
  {
    weight: 4,
    arbitrary: fc.tuple(
      fc.constant('tab' as const),
      fc.constantFrom('Use it', 'Use it', 'Theme', 'Controls'),
    ),
  },
  {
    weight: 2,
    arbitrary: fc.tuple(
      fc.constant('reset' as const),
      fc.constantFrom('controls', 'controls', 'duration', 'color'),
    ),
  },
  { weight: 2, arbitrary: fc.constant(['back'] as const) },
  { weight: 1, arbitrary: fc.constant(['theme'] as const) },
  { weight: 1, arbitrary: fc.constant(['reload'] as const) },
);

const ours = (args: Record<string, unknown>) =>
  Object.fromEntries(PROPS.map((prop) => [prop, asText(args[prop])]));

/** What each part of the window that is in view takes the props to be. */
async function views(ui: StorybookUi) {
  const { page, preview } = ui;
  const { args, initialArgs } = await ui.story();
  const shared = (share: string) => ours(Object(decodeShare(share, PROPS)).args ?? {});
  const inAddress = new URL(page.url()).searchParams.get('share');
  const all: Record<string, unknown> = {
    story: ours(args),
    address: inAddress ? shared(`#share=${inAddress}`) : ours(initialArgs),
    drawing: await preview.getByRole('progressbar').evaluate(({ style, ariaLabel }) => {
      const get = (name: string) => style.getPropertyValue(`--meanwhile-${name}`);
      const color = get('color') || get('ring-1-color');
      return {
        duration: get('duration'),
        size: get('size').replace(/px$/, ''),
        color,
        label: ariaLabel,
      };
    }),
  };
  const tab = await page.getByRole('tab', { selected: true }).textContent();
  if (tab === 'Controls') {
    const shown = PROPS.map(async (prop) => {
      // A marked field says what the value stays.
      const note = /It stays (.*)\.$/.exec(
        (await ui.control(prop).getByRole('status').textContent())!,
      );
      return [prop, note ? note[1]!.replace('unset', '') : await ui.field(prop).inputValue()];
    });
    all.fields = Object.fromEntries(await Promise.all(shown));
  }
  if (tab === 'Use it') {
    all.link = shared(new URL(await page.getByLabel('Link', { exact: true }).inputValue()).hash);
    const written = [...(await ui.jsx())!.matchAll(/(\w+)=(?:"(.*?)"|\{'?(.*?)'?\})/g)];
    const props = Object.fromEntries(written.map(([, prop, text, code]) => [prop, text ?? code]));
    // The Playground starts with the default duration and label, which the JSX leaves out.
    const isDefault = (prop: string) =>
      ['duration', 'label'].includes(prop) && args[prop] === initialArgs[prop];
    all.jsx = ours({
      ...Object.fromEntries(PROPS.filter(isDefault).map((prop) => [prop, args[prop]])),
      ...props,
    });
  }
  return all;
}

test.each([1, 2])(
  'after each step of walk %i, nothing has failed and all parts agree',
  { timeout: 400_000 },
  async (seed) => {
    const ui = await StorybookUi.open(
      await newPage({ viewport: { width: 1440, height: 900 } }),
      // With axe on, as for a visitor, since each render then takes longer to finish.
      `${url}?path=/story/${PLACES[0]}&globals=a11y.manual:!false`,
    );
    const { page } = ui;
    let isDark = false;
    /** The pages that Back leads to, each as it was left. */
    const trail: { wanted: object }[] = [];
    const done: string[] = [];

    for (const [kind, detail] of await fc.sample(step, { seed, numRuns: 60 })) {
      const before = await ui.story();
      let wanted: object | undefined = ours(before.args);
      if (!before.indicator && /type|tab|reset/.test(kind)) continue;
      done.push(`${kind} ${String(detail ?? '')}`);

      if (kind === 'open' && detail !== before.id) {
        trail.push({ wanted });
        await ui.choose(detail);
        wanted = undefined;
      } else if (kind === 'back' && trail.length > 0) {
        await page.goBack();
        const left = trail.pop()!;
        // An address with nothing in it leaves the story as it is now.
        wanted = page.url().includes('share=') ? left.wanted : undefined;
      } else if (kind === 'type') {
        const [prop, text, value] = detail;
        await ui.tab('Controls');
        await ui.field(prop).selectText();
        await ui.field(prop).pressSequentially(text);
        await ui.field(prop).blur();
        if (value) wanted = ours({ ...before.args, [prop]: value });
      } else if (kind === 'reset') {
        await ui.tab('Controls');
        const button = page.getByRole('button', { name: `Reset ${detail}` });
        if (await button.isVisible()) {
          await button.click();
          wanted = ours(
            detail === 'controls' ? before.initialArgs : { ...before.args, [detail]: undefined },
          );
        }
      } else if (kind === 'theme') {
        await page.getByRole('button', { name: /^Theme/ }).click();
        await page.getByRole('option', { name: isDark ? 'Light' : 'Dark' }).click();
        isDark = !isDark;
      } else if (kind === 'tab') await ui.tab(detail);
      else if (kind === 'reload') await page.reload();

      const message = done.join(' → ');
      const { indicator, isDocs } = await ui.story();
      const disagreeing = async () => {
        const all = indicator ? await views(ui) : {};
        const truth = JSON.stringify(wanted ?? all.story);
        return Object.entries(all).flatMap(([name, view]) =>
          JSON.stringify(view) === truth ? [] : { name, view, truth },
        );
      };
      await expect.poll(disagreeing, { ...patiently, message }).toEqual([]);
      const schemes = async () => [
        await page.locator('body').evaluate((body) => getComputedStyle(body).colorScheme),
        await ui.preview
          .locator(isDocs ? '.sbdocs-wrapper' : '.frame')
          .first()
          .evaluate((one) => getComputedStyle(one).colorScheme),
        page.url().includes('theme:dark') ? 'dark' : 'light',
      ];
      await expect
        .poll(schemes, { ...patiently, message })
        .toEqual(Array(3).fill(isDark ? 'dark' : 'light'));
      expect(await ui.problems(), message).toEqual([]);
    }
    expect(new Set(done.map((one) => one.split(' ')[0])).size).toBe(7);
  },
);
