import type { ReactElement, ReactNode } from 'react';
import { expect, waitFor } from 'storybook/test';
import preview from '../../.storybook/preview';
import { MeanwhileProvider } from '../../src/waits/provider/MeanwhileProvider';
import { OPTIONAL_TEXTS } from '../../src/waits/provider/useDefaults';
import { timingArgs, timingControls } from '../hocs/fallbacks';
import { range, textBox } from '../parts/controls';
import { onFakeClock } from '../parts/onFakeClock';
import { LifeOfAWait } from './LifeOfAWait';
import { providerProps, type LifeProps } from './lifeProps';
import { after, Chain, never, RetryingTeam, Save, Scene, Team, TightPlaces } from './momentScenes';
import { lifeArgs, lifeControls } from './lifeControls';

const texts = {
  loading: 'Loading',
  loaded: 'Finished loading',
  ...OPTIONAL_TEXTS,
  errorTitle: 'Something went wrong',
  unknownError: 'No reason was given.',
  retry: 'Try again',
  signedOut: 'Sign in to see this.',
  forbidden: 'You do not have access to this.',
};

const inGroup = (category: string, controls: Record<string, object>): object =>
  Object.fromEntries(
    Object.entries(controls).map(([name, control]) => [name, { ...control, table: { category } }]),
  );

/** Stands for the reader's own app, in the code that is handed over. */
const App = Object.assign((): null => null, { displayName: 'App' });

const meta = preview.meta({
  title: 'Waits/The life of a wait',
  component: LifeOfAWait,
  parameters: {
    usage: {
      name: 'MeanwhileProvider',
      props: ({ request: _, ...settings }: LifeProps) => ({
        ...providerProps(settings),
        children: <App />,
      }),
    },
  },
  args: { ...timingArgs, ...lifeArgs, ...texts, request: 1500 },
  argTypes: {
    ...inGroup('Times', { ...timingControls, ...lifeControls }),
    ...inGroup('Texts', Object.fromEntries(Object.keys(texts).map((name) => [name, textBox]))),
    ...inGroup('This story', { request: range(0, 15_000, 100) }),
  },
});

export const Playground = meta.story({
  async play({ canvas, canvasElement, args }) {
    for (const text of [args.slow, args.retrying])
      await expect(canvas.getByText(text)).toBeVisible();
    await waitFor(() => expect(canvasElement.querySelectorAll('[data-outcome]')).toHaveLength(2));
  },
});

interface Steps {
  tick: (ms: number) => Promise<void>;
  press: (name: string) => void;
  page: HTMLElement;
  args: LifeProps;
}

/** A story of one moment. Its steps run on a fake clock, from a fresh start of the scene. */
function moment(
  scene: ReactNode,
  steps: (given: Steps) => Promise<void>,
  hasNetwork?: boolean,
): object {
  return {
    // Without its steps, it would not be at its moment.
    tags: ['!autodocs'],
    parameters: { controls: { exclude: ['request'] } },
    render: ({ request: _, ...settings }: LifeProps): ReactElement => (
      <MeanwhileProvider {...providerProps(settings)}>
        <Scene hasNetwork={hasNetwork}>{scene}</Scene>
      </MeanwhileProvider>
    ),
    play: ({ canvasElement: page, args }: { canvasElement: HTMLElement; args: LifeProps }) =>
      onFakeClock(async (tick) => {
        const controls = (): HTMLElement[] => [
          ...page.querySelectorAll<HTMLElement>('button, label'),
        ];
        const press = (name: string): void =>
          controls()
            .find(({ textContent }) => textContent === name)
            ?.click();
        if (hasNetwork) press('Go offline');
        press('Start again');
        await steps({ tick, press, page, args });
      }),
  };
}

const heard = (): Element | null => document.querySelector('[role=status][aria-live]');

async function becomesSlow({ tick, page, args }: Steps): Promise<void> {
  await tick(args.slowAfter - 1);
  await expect(page).not.toHaveTextContent(args.slow);
  await tick(1);
  await expect(page).toHaveTextContent(args.slow);
  await tick(100);
  await expect(heard()).toHaveTextContent(args.slow);
}

/** After `slowAfter`, a line says that the wait is slow. */
export const Slow = meta.story({ ...moment(<Team load={never} />, becomesSlow) });

/** The line keeps within a table or a small box, and moves nothing. */
export const SlowInTightPlaces = meta.story({ ...moment(<TightPlaces />, becomesSlow) });

/** A query of TanStack Query that has failed, and is trying again. */
export const Retrying = meta.story({
  ...moment(<RetryingTeam />, async ({ tick, page, args }) => {
    await tick(0);
    await tick(args.delay);
    await expect(page).toHaveTextContent(args.retrying);
  }),
});

export const Offline = meta.story({
  ...moment(
    <Team load={never} />,
    async ({ tick, page, args }) => {
      await tick(args.delay);
      await expect(page).toHaveTextContent(args.offline);
    },
    true,
  ),
});

/** It does not say "Failed to fetch". Untick the box, and it loads. */
export const FailedOffline = meta.story({
  ...moment(
    <Team load={after(600)} />,
    async ({ tick, page, args }) => {
      await tick(0);
      await expect(page.querySelector('[role=alert]')).toHaveTextContent(args.offline);
      await expect(page).not.toHaveTextContent('Failed to fetch');
    },
    true,
  ),
});

export const BackOnline = meta.story({
  ...moment(
    <Team load={after(100)} />,
    async ({ tick, press, page, args }) => {
      await tick(0);
      await expect(page).toHaveTextContent(args.offline);
      press('Go offline');
      for (const ms of [100, 100]) await tick(ms);
      await expect(page.querySelector('ul:not([inert] *)')).toHaveTextContent('Ada Sample');
    },
    true,
  ),
});

/** A check of the session and then a request have one spinner, with no blank between them. */
export const Chained = meta.story({
  ...moment(<Chain load={never} />, async ({ tick, page, args }) => {
    await tick(args.delay);
    for (let time = 0; time < 1000; time += 100) {
      await expect(page.querySelectorAll('[role=progressbar]')).toHaveLength(1);
      await tick(100);
    }
  }),
});

/** Content fades in from a skeleton that was seen. */
export const FadingIn = meta.story({
  ...moment(<Team load={after(1500)} />, async ({ tick, page, args }) => {
    for (const ms of [args.delay, args.minDuration]) await tick(ms);
    const fades: Animation[] = [];
    // A busy machine may draw no frame before the fade is over.
    const changes = new MutationObserver(() =>
      queueMicrotask(() => fades.push(...(page.querySelector('ul')?.getAnimations() ?? []))),
    );
    changes.observe(page, { subtree: true, childList: true });
    await tick(1500);
    changes.disconnect();
    const isReduced = matchMedia('(prefers-reduced-motion: reduce)').matches;
    await expect(fades[0]?.effect?.getTiming().duration ?? 0).toBe(
      isReduced ? 0 : args.fadeDuration,
    );
  }),
  // On a fake clock it always fades, so this story records the motion.
  parameters: { review: { ignoreAnimations: [] }, controls: { exclude: ['request'] } },
});

/** The button looks as before. Screen readers hear that it is slow. */
export const SlowButton = meta.story({
  ...moment(<Save work={never} />, async ({ tick, press, args }) => {
    await tick(0);
    press('Save changes');
    for (const ms of [args.delay, args.slowAfter, 100]) await tick(ms);
    await expect(heard()).toHaveTextContent(args.slow);
  }),
});

const endsIn =
  (outcome: string) =>
  async ({ tick, press, page }: Steps): Promise<void> => {
    await tick(0);
    const { offsetWidth } = page.querySelector('button') ?? {};
    press('Save changes');
    for (const ms of [50, 100]) await tick(ms);
    await expect(page.querySelector('button')).toHaveAttribute('data-outcome', outcome);
    await expect(page.querySelector('button')).toHaveProperty('offsetWidth', offsetWidth);
  };

export const Tick = meta.story({ ...moment(<Save work={after(50)} />, endsIn('success')) });

export const Cross = meta.story({
  ...moment(
    <Save work={() => Promise.reject(new Error('The sample server said no.'))} />,
    endsIn('error'),
  ),
});
