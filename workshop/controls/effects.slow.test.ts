// Every control of every Playground changes what the story shows or reports.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'vitest';
import { builtStorybook } from '../../tools/testing/builtStorybook.ts';
import { Playground } from '../../tools/testing/Playground.ts';
import { controlsOf, type StoryControl } from '../../tools/testing/storyArgs.ts';
import { testBrowser } from '../../tools/testing/testBrowser.ts';
import type { Args } from '../messages.ts';

const { dir, url, entries } = await builtStorybook();
const newPage = testBrowser();
const PRESSES = 10;

/** With every text and number in it changed. */
function edited(value: unknown): unknown {
  if (typeof value === 'string') return value.startsWith('#') ? '#e6007e' : `x${value}`;
  if (typeof value === 'number') return value / 2;
  if (typeof value !== 'object' || !value) return value;
  if (Array.isArray(value)) return value.map(edited);
  return Object.fromEntries(Object.entries(value).map(([key, inner]) => [key, edited(inner)]));
}

function otherValues({ name, type, value, options, min, max }: StoryControl): unknown[] {
  if (options) return options.filter((option) => option !== value);
  if (type === 'range') return [min, max].filter((end) => end !== value);
  if (type === 'boolean') return [!value];
  if (/color\d?$/i.test(name)) return ['#e6007e'];
  if (name.startsWith('keySplines')) return ['0 0 1 1'];
  if (value === undefined)
    return name === 'opacities' ? [[0.1, 1]] : type === 'text' ? ['Sample'] : [];
  return [edited(value)];
}

/** The controls that Storybook derives from the types of a story's component. */
function derivedControls(id: string) {
  const component = id.replace(/--.*/, '');
  const file = join(dir, 'services/core/docgen', `${component}.json`);
  return JSON.parse(readFileSync(file, 'utf8')).components[component].argTypes ?? {};
}

const rank = ({ name, type }: StoryControl) =>
  ['failure', 'source', 'sample'].includes(name) ? 0 : type === 'range' ? 2 : 1;

/** By a control's name, the steps that showed its effect in another story. Trying those first saves time. */
const proven = new Map<string, string>();

/** For a control that only shows after a change of another, what that change is likely to be. It is tried first. */
const LIKELY: Record<string, RegExp> = {
  delay: /enabled/,
  empty: /an empty answer/,
  errorFallback: /"(error|server)"/,
  fallback: /sample|permissions/,
  idleFallback: /idle|enabled|skip/,
  max: /value/,
  minDuration: /enabled|pending|"data"/,
  permissions: /session/,
  refreshError: /"refresh"|then an error/,
  size: /width/,
};

const playgrounds = entries.map(({ id }) => id).filter((id) => id.endsWith('--playground'));

// They mostly wait for the browser, so several run at once.
test.concurrent.for(playgrounds)(
  'each control of %s has an effect',
  { timeout: 400_000 },
  async (id, context) => {
    const { expect } = context;
    const page = await newPage({}, context);
    const story = await Playground.open(page, url, id);
    const controls = await controlsOf(page, derivedControls(id));

    /** Going to a value and coming back from it are both changes, so what any change brings about cancels out. */
    async function differs(
      { name, value }: StoryControl,
      other: unknown,
      after: Args[],
      presses: number,
    ) {
      const to = await story.record({ [name]: value }, [{ [name]: other }, ...after], presses);
      const back = await story.record({ [name]: other }, [{ [name]: value }, ...after], presses);
      return to.join() !== back.join();
    }

    async function hasEffect(control: StoryControl) {
      // Its effect is the change itself, after an error.
      if (control.name === 'resetKeys') {
        const failed = (change: Args) => story.record({ failure: 'server' }, [change], 0);
        return (await failed({ resetKeys: ['other'] })).join() !== (await failed({})).join();
      }
      // One such as `errorFallback` only shows after a change of another, such as `failure`.
      const companions = controls
        .filter((one) => one !== control && /^(boolean|.*radio|select|range)$/.test(one.type))
        .toSorted((a, b) => rank(a) - rank(b))
        .flatMap(({ name, ...rest }) =>
          // For a slider, also to unset it.
          (rest.type === 'range'
            ? [rest.value === undefined ? 1 : undefined]
            : otherValues({ name, ...rest })
          ).map((other) =>
            [other, rest.value, other].map((one) => ({
              [name]: one,
            })),
          ),
        );
      const tries = [[[], 0], [[], PRESSES], ...companions.map((after) => [after, 2])] as [
        Args[],
        number,
      ][];
      function priority(steps: unknown) {
        const text = JSON.stringify(steps);
        return LIKELY[control.name]?.test(text) ? 2 : Number(text === proven.get(control.name));
      }
      for (const steps of tries.toSorted((a, b) => priority(b) - priority(a)))
        for (const other of otherValues(control).slice(0, 2))
          if (await differs(control, other, ...steps)) {
            proven.set(control.name, JSON.stringify(steps));
            return true;
          }
      return false;
    }

    // Otherwise any control would seem to have an effect. On a busy machine, a picture may come a frame late.
    const repeats = async () =>
      (await story.record({}, [{}], 2)).join() === (await story.record({}, [{}], 2)).join();
    await expect.poll(repeats, { timeout: 120_000, message: 'the same steps twice' }).toBe(true);
    const functions = await page.evaluate(() => {
      const { initialArgs } = Reflect.get(window, '__STORYBOOK_PREVIEW__').currentRender.story;
      return Object.keys(initialArgs).filter((name) => typeof initialArgs[name] === 'function');
    });
    expect(
      controls.filter(({ name }) => functions.includes(name)),
      'no control can hold a function',
    ).toEqual([]);
    const idle = [];
    for (const control of controls) if (!(await hasEffect(control))) idle.push(control.name);
    expect(idle, 'Give these an effect, or say why with `noControl`').toEqual([]);
  },
);
