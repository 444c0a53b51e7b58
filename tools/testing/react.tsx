import { act } from '@testing-library/react';
import { version, type ReactElement } from 'react';
import { hydrateRoot } from 'react-dom/client';
import { renderToString } from 'react-dom/server';
import { onTestFinished, vi } from 'vitest';

/** A component that prints its props as JSON, for a test to read. */
export function Show(props: Record<string, unknown>): ReactElement {
  return <p data-testid="shown">{JSON.stringify(props)}</p>;
}

/** The props that `Show` has on screen, or `undefined` if it is not there. */
export function shown(): unknown {
  const text = document.querySelector('[data-testid=shown]')?.textContent;
  return text && JSON.parse(text);
}

/** Waits until a frame has been drawn. */
export function painted(): Promise<unknown> {
  return new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve)));
}

/** Whether the tests run on this version of React, or a later one. */
export function isReact(least: string): boolean {
  return Number.parseFloat(version) >= Number.parseFloat(least);
}

/** For real input from the browser and real time, whose updates React schedules as it does in an app. */
export function allowRealEvents(): void {
  Object.assign(globalThis, { IS_REACT_ACT_ENVIRONMENT: false });
  onTestFinished(() => void Object.assign(globalThis, { IS_REACT_ACT_ENVIRONMENT: true }));
}

export function fakeTimers(): void {
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout', 'setInterval', 'clearInterval'] });
}

/** Lets promises settle and, under fake timers, moves the clock on. */
export async function advance(ms: number = 0): Promise<void> {
  await act(async () => {
    if (vi.isFakeTimers()) await vi.advanceTimersByTimeAsync(ms);
  });
}

/** Puts the server's HTML for `app` in the page, and gives the function that hydrates it. */
export function serverRender(app: ReactElement): {
  container: HTMLElement;
  hydrate: () => Promise<void>;
  update: (next: ReactElement) => void;
} {
  const container = document.body.appendChild(document.createElement('div'));
  container.innerHTML = renderToString(app);
  let root: ReturnType<typeof hydrateRoot> | undefined;
  onTestFinished(() => {
    act(() => root?.unmount());
    container.remove();
  });
  return {
    container,
    async hydrate() {
      root = await act(async () =>
        hydrateRoot(container, app, { onRecoverableError: (error) => console.error(error) }),
      );
    },
    update: (next) => act(() => root?.render(next)),
  };
}

/** Like `fakeTimers`, for code that also reads the time. */
export function fakeClock(): void {
  vi.useFakeTimers({
    toFake: ['setTimeout', 'clearTimeout', 'setInterval', 'clearInterval', 'Date', 'performance'],
  });
}

/** Moves the clock on in steps, so that a timer which a render sets is due in time. */
export async function pass(ms: number, step: number = 50): Promise<void> {
  for (let left = ms; left > 0; left -= step) await advance(Math.min(left, step));
}

/** Starts listening to the library's live region. The list grows by each text that it is given. */
export function listen(): string[] {
  const heard: string[] = [];
  const observer = new MutationObserver((records) => {
    for (const { target, addedNodes } of records) {
      const isRegion = target instanceof Element && target.matches('[role=status][aria-live]');
      if (isRegion && addedNodes[0]?.textContent) heard.push(addedNodes[0].textContent);
    }
  });
  observer.observe(document.body, { subtree: true, childList: true });
  onTestFinished(() => observer.disconnect());
  return heard;
}
