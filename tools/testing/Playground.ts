import type { Page } from 'playwright';
import type { Args } from '../../workshop/messages.ts';
import { openAlone } from './storyArgs.ts';
import { skipDrawing } from './skipDrawing.ts';

declare const __STORYBOOK_PREVIEW__: {
  currentRender: { id: string; phase: string; story: { initialArgs: Args } };
  onUpdateArgs: (change: { storyId: string; updatedArgs: Args }) => Promise<void>;
  onResetArgs: (story: { storyId: string }) => Promise<void>;
  onForceRemount: (story: { storyId: string }) => Promise<void>;
};

/** Both are set in the page: one by the sample backend, and one by `countRequests`. */
declare const sampleBackend: { waiting: number } | undefined;
declare const traffic: { open: number; tasks: number; observers: number };

/** The page's side of Playwright's clock. `page.clock.fastForward` also adds an init script at each call, which is far slower. */
declare const __pwClock: { controller: { fastForward: (ms: number) => Promise<void> } };

/** How far the clock jumps before each look, in ms. */
const JUMPS = [100, 150, 250, 500, 1000, 2000, 2000];

/** Counts requests until their body has come, also those that the page has given up. It counts observers too. */
function countRequests(): void {
  const counts = { open: 0, tasks: 0, observers: 0 };
  const send = fetch;
  async function answer(input: RequestInfo | URL, init?: RequestInit): Promise<Response> {
    counts.open++;
    try {
      const response = await send(input, { ...init, signal: null });
      const text = await response.clone().text();
      return Object.assign(response, {
        text: async () => text,
        json: async () => JSON.parse(text),
      });
    } finally {
      counts.open--;
    }
  }
  // A button may offer to reload the page.
  navigation.addEventListener(
    'navigate',
    (event) => event.destination.sameDocument || event.preventDefault(),
  );
  const counted = new Proxy(IntersectionObserver, {
    construct(Real, args) {
      counts.observers++;
      return Reflect.construct(Real, args);
    },
  });
  Object.assign(globalThis, { traffic: counts, fetch: answer, IntersectionObserver: counted });
}

/** Waits until only a timer can change the page, and says what it then shows and has reported. */
async function look(): Promise<string> {
  const { port1, port2 } = new MessageChannel();
  const pictures = (): number => [...document.images].filter((one) => !one.complete).length;
  const waiting = (): number => (typeof sampleBackend === 'object' ? sampleBackend.waiting : 0);
  const realFrame = (): Promise<void> =>
    new Promise((resolve) => {
      const observer = new IntersectionObserver(() => resolve(observer.disconnect()));
      observer.observe(document.body);
    });
  // React takes a few tasks to render. A request is on its way unless the backend is delaying it.
  for (let quiet = 0, turns = 0; quiet < 12 && turns < 20_000; turns++) {
    await new Promise((resolve) => {
      port1.addEventListener('message', resolve, { once: true });
      port1.start();
      port2.postMessage(0);
    });
    // These two go by real frames, and not by the fake clock. Storybook waits for an animation to end.
    if (quiet === 6) {
      for (const one of document.getAnimations())
        if (one.playState === 'running' && one.effect?.getTiming().iterations !== Infinity)
          one.finish();
      if (traffic.observers > 0) await realFrame();
    }
    quiet = traffic.open + pictures() > waiting() ? 0 : quiet + 1;
  }
  port1.close();

  const error = document.querySelector('.sb-show-errordisplay #error-message');
  if (error) throw new Error(`The story broke: ${error.textContent}`);
  const page = document.body.cloneNode(true) as HTMLElement;
  // The Chain lists props, and so would show any change.
  for (const one of page.querySelectorAll(
    '.chain, .sb-wrapper, script, body > svg, [aria-live]:empty',
  ))
    one.remove();
  const values = [...document.querySelectorAll('input')].map(({ value }) => value);
  const calls = Object.values(__STORYBOOK_PREVIEW__.currentRender.story.initialArgs).map((arg) =>
    Object(arg)
      .mock?.calls.map((call: unknown[]) =>
        JSON.stringify(call, (key, value) =>
          /^(_|time)/.test(key) ||
          value instanceof Node ||
          value instanceof Event ||
          value === window
            ? undefined
            : value,
        ),
      )
      .toSorted(),
  );
  // React's ids and the backend's address count up from one mount to the next, and a fade ends in real time.
  const unsteady = /_r_\w+?_|(?<=api\/\w+)\.\d+| data-meanwhile-fade=\S+?"\\"/g;
  return JSON.stringify([page.innerHTML, values, calls]).replace(unsteady, '');
}

/** Lets `jumps` pass, and then as much time as Storybook still needs. Gives what the page showed. */
async function watch(jumps: number[]): Promise<string[]> {
  const seen = [await look()];
  for (let step = 0; step < jumps.length || traffic.tasks > 0; step++) {
    if (step > 60) throw new Error('The story never finished rendering.');
    await __pwClock.controller.fastForward(jumps[step] ?? 1000);
    const shown = await look();
    if (step < jumps.length) seen.push(shown);
  }
  return seen;
}

/** Presses the control at `index` of those in the story, or types into it. False if there is none. */
function use(index: number): boolean {
  const all = [...document.querySelectorAll<HTMLElement>('.frame :is(button, input, summary)')];
  const one = all[index];
  if (one instanceof HTMLInputElement && /text|search/.test(one.type)) {
    // Past React's own setter, which would take the change for its own.
    Reflect.set(HTMLInputElement.prototype, 'value', 'a', one);
    one.dispatchEvent(new Event('input', { bubbles: true }));
  } else one?.click();
  return !!one;
}

/** A story on a fake clock, so that the same steps always show the same. */
export class Playground {
  readonly #page: Page;

  private constructor(page: Page) {
    this.#page = page;
  }

  static async open(page: Page, url: string, id: string): Promise<Playground> {
    await page.addInitScript(countRequests);
    await page.clock.install();
    await openAlone(page, url, id);
    await skipDrawing(page);
    await page.clock.pauseAt((await page.evaluate(() => Date.now())) + 60_000);
    return new Playground(page);
  }

  /** Asks Storybook for a render, without waiting for it, since that takes time on the fake clock. */
  #render(
    how: 'onUpdateArgs' | 'onResetArgs' | 'onForceRemount',
    updatedArgs: Args = {},
  ): Promise<void> {
    return this.#page.evaluate(
      ([method, args]) => {
        traffic.tasks++;
        const storyId = __STORYBOOK_PREVIEW__.currentRender.id;
        void __STORYBOOK_PREVIEW__[method]({ storyId, updatedArgs: args }).finally(
          () => traffic.tasks--,
        );
      },
      [how, updatedArgs] as const,
    );
  }

  #watch(jumps: number[]): Promise<string[]> {
    return this.#page.evaluate(
      `(() => { ${String(look)}; return (${String(watch)})([${jumps.join()}]) })()`,
    );
  }

  /**
   * Mounts the story afresh, changes its args by `before` and then by each of `changes`, and presses its
   * first `presses` buttons and, if any, Storybook's own to mount it again. Gives all that showed from the first of `changes` on.
   */
  async record(before: Args, changes: Args[], presses: number): Promise<string[]> {
    for (const how of ['onResetArgs', 'onForceRemount'] as const) {
      await this.#render(how);
      await this.#watch([6000]);
    }
    // The last announcement outlasts its story.
    await this.#page
      .locator('body > [aria-live]')
      .evaluateAll((all) => all.forEach((one) => one.replaceChildren()));
    await this.#render('onUpdateArgs', before);
    await this.#watch([2000, 2000, 2000]);
    const seen: string[] = [];
    for (const change of changes) {
      await this.#render('onUpdateArgs', change);
      // Changes follow one another quickly, as a wait that is soon over does.
      seen.push(...(await this.#watch(change === changes.at(-1) ? JUMPS : JUMPS.slice(0, 3))));
    }
    for (let index = 0; index < presses && (await this.#page.evaluate(use, index)); index++)
      seen.push(...(await this.#watch(JUMPS)));
    if (presses === 0) return seen;
    await this.#render('onForceRemount');
    return [...seen, ...(await this.#watch(JUMPS.slice(0, 4)))];
  }
}
