import { fireEvent, render, screen } from '@testing-library/react';
import * as fc from 'fast-check';
import { StrictMode } from 'react';
import { beforeEach, describe, expect, test, vi } from 'vitest';
import { takeConsole } from '../../../tools/testing/quietConsole.ts';
import {
  advance,
  fakeTimers,
  painted,
  serverRender,
  Show,
  shown,
} from '../../../tools/testing/react.tsx';
import { MeanwhileProvider, RingSpinner, ThemeProvider, withLoading } from '../../index';

const Wrapped = withLoading(Show);
const spinner = () => screen.queryByRole('progressbar');

beforeEach(fakeTimers);

test('a wait of 50 ms shows no spinner, and the content at once', async () => {
  const { container, rerender } = render(<Wrapped loading />);
  await advance(50);
  expect(container).toBeEmptyDOMElement();
  rerender(<Wrapped loading={false} n={1} />);
  expect(shown()).toEqual({ n: 1 });
});

test('a wait of 210 ms shows a spinner that stays its minimum time', async () => {
  const { rerender } = render(<Wrapped isLoading />);
  await advance(200);
  await advance(10);
  rerender(<Wrapped isLoading={false} />);
  await advance(289);
  expect(spinner()).toBeVisible();
  await advance(1);
  expect([spinner(), shown()]).toEqual([null, {}]);
});

test('during a reload, the last content stays until the spinner shows', async () => {
  const { rerender } = render(<Wrapped n={1} />);
  rerender(<Wrapped loading />);
  await advance(199);
  expect(shown()).toEqual({ n: 1 });
  await advance(1);
  expect([!!spinner(), shown()]).toEqual([true, undefined]);
});

test('for any timing of `loading`, the delay and the minimum duration hold', async () => {
  const ticks = (max: number) => fc.integer({ min: 0, max });
  const property = fc.asyncProperty(
    ticks(4),
    ticks(4),
    fc.array(fc.boolean(), { maxLength: 24, size: 'max' }),
    async (delay, minDuration, timeline) => {
      const Timed = withLoading({
        delay: delay * 10,
        minDuration: minDuration * 10,
        fallback: <progress />,
      })(Show);
      const { rerender, unmount } = render(<Timed />, { wrapper: StrictMode });
      // The rules, as plainly as they can be put, one tick at a time.
      let [waited, shownFor, wasLoading] = [0, -1, false];
      const apply = (loading: boolean) => {
        if (shownFor >= minDuration && !loading) shownFor = -1;
        if (shownFor < 0 && loading && waited >= delay) shownFor = 0;
        expect(!!spinner()).toBe(shownFor >= 0);
        expect(shown() !== undefined).toBe(shownFor < 0);
      };
      for (const loading of timeline) {
        if (loading !== wasLoading) waited = 0;
        wasLoading = loading;
        rerender(<Timed loading={loading} />);
        apply(loading);
        await advance(10);
        waited++;
        if (shownFor >= 0) shownFor++;
        apply(loading);
      }
      unmount();
      expect(vi.getTimerCount()).toBe(0);
    },
  );
  await fc.assert(property, { seed: 1, numRuns: 150 });
});

test('under keepMounted, a form keeps what was typed and its last props, and gets its focus back', async () => {
  const Form = withLoading({ keepMounted: true })(({ name }: { name?: string }) => (
    <input aria-label={name} />
  ));
  const { rerender } = render(<Form name="City" />, { wrapper: StrictMode });
  const input = screen.getByRole('textbox');
  input.focus();
  fireEvent.input(input, { target: { value: 'Oslo' } });

  rerender(<Form loading />);
  await advance(200);
  expect(spinner()).toBeVisible();
  expect(input.closest('[inert]')).not.toBeNull();
  expect(input).toHaveAttribute('aria-label', 'City');
  await painted();
  expect(input).not.toHaveFocus();

  rerender(<Form name="Town" />);
  await advance(300);
  expect(screen.getByRole('textbox', { name: 'Town' })).toHaveValue('Oslo');
  expect(input).toHaveFocus();
  expect(takeConsole()).toEqual([expect.stringContaining("keepMounted: 'live'")]);
});

test('a fallback is an element, a component that gets the outer props, or null', () => {
  const html = [<hr key="a" />, ({ n }: { n: number }) => n, null].map((fallback) => {
    const Own = withLoading({ fallback, delay: 0 })(Show);
    return render(<Own loading n={4} />).container.innerHTML;
  });
  expect(html).toEqual(['<hr>', '4', '']);
});

test('providers set the defaults and nest, and an option wins over them', () => {
  const Own = withLoading({ label: 'Own' })(Show);
  render(
    <MeanwhileProvider delay={0} texts={{ loading: 'Lädt' }}>
      <MeanwhileProvider texts={{ retry: 'Nochmal' }}>
        <Wrapped loading />
        <Own loading />
      </MeanwhileProvider>
      <MeanwhileProvider fallback={<progress aria-label="Bar" />}>
        <Wrapped loading />
      </MeanwhileProvider>
    </MeanwhileProvider>,
  );
  expect(screen.getAllByRole('progressbar').map(({ ariaLabel }) => ariaLabel)).toEqual([
    'Lädt',
    'Own',
    'Bar',
  ]);
});

test('a bad time gives way to the default, with a warning', async () => {
  const Bad = withLoading({ delay: -5 })(Show);
  render(<Bad loading />);
  await advance(199);
  expect(spinner()).toBeNull();
  expect(takeConsole()).toEqual([expect.stringMatching(/`delay` is -5, .* Using 200/)]);
});

test("the default spinner takes the text's colour, on no background, with no inline style", async () => {
  render(
    <div style={{ color: 'rgb(1, 2, 3)' }}>
      <Wrapped loading />
    </div>,
  );
  await advance(200);
  expect(spinner()).toHaveStyle({
    backgroundColor: 'rgba(0, 0, 0, 0)',
    width: '40px',
    height: '40px',
  });
  expect(spinner()!.firstElementChild).toHaveStyle({ color: 'rgb(1, 2, 3)' });
  expect(spinner()).not.toHaveAttribute('style');
});

test("the default spinner takes the theme's indicator colour", async () => {
  const byToken = Object.fromEntries([['--meanwhile-indicator', 'rgb(4, 5, 6)']]);
  render(
    <>
      <ThemeProvider theme="dark">
        <Wrapped loading />
      </ThemeProvider>
      <p style={byToken}>
        <Wrapped loading />
      </p>
    </>,
  );
  await advance(200);
  const colours = screen
    .getAllByRole('progressbar')
    .map((ring) => getComputedStyle(ring.querySelector('circle')!).color);
  expect(colours).toEqual(['rgb(147, 173, 255)', 'rgb(4, 5, 6)']);
});

test('a spinner that replaces another carries on its motion', async () => {
  const Eager = withLoading({ delay: 0, fallback: <RingSpinner size={20} /> })(Show);
  const clock = () =>
    spinner()!
      .getAnimations({ subtree: true })
      .map(({ startTime }) => startTime);
  const { rerender } = render(<Eager key="first" loading />);
  await painted();
  const first = clock();
  rerender(<Eager key="second" loading />);
  await painted();
  expect(first).not.toEqual([]);
  expect(clock()).toEqual(first);
});

test('screen readers hear one start and one end, from a region that was there before', async () => {
  const pair = (a: boolean, b: boolean) => (
    <StrictMode>
      <Wrapped loading={a} />
      <Wrapped loading={b} />
    </StrictMode>
  );
  document.querySelector('[role=status]')?.remove();
  const { rerender } = render(pair(true, true));
  await advance(200);
  const region = screen.getByRole('status');
  expect(region).toBeEmptyDOMElement();
  const heard: unknown[] = [];
  new MutationObserver(() => heard.push(region.textContent)).observe(region, { childList: true });
  for (const [a, b] of [
    [true, true],
    [false, true],
    [false, false],
  ] as const) {
    rerender(pair(a, b));
    await advance(500);
  }
  expect(heard).toEqual(['Loading', 'Finished loading']);
});

describe('in server HTML', () => {
  const finishDelay = () =>
    document.querySelector('.meanwhile-reveal')!.getAnimations()[0]!.finish();
  const Slow = withLoading({ delay: 60_000 })(Show);

  test('the spinner waits for its delay without JavaScript, and hydration does not restart it', async () => {
    const { hydrate, update } = serverRender(<Slow loading />);
    expect(spinner()).toBeNull();
    finishDelay();
    const visible = spinner();
    expect(visible).toBeVisible();
    await hydrate();
    expect(spinner()).toBe(visible);
    update(<Slow />);
    await advance(299);
    expect(spinner()).toBe(visible);
    await advance(1);
    expect(shown()).toEqual({});
  });

  const row = (
    <tr className="own">
      <td>Wait</td>
    </tr>
  );
  test.each([
    ['a row', { fallback: row }, false],
    [
      'rows',
      {
        fallback: (
          <>
            {row}
            {row}
          </>
        ),
      },
      false,
    ],
    ['a component that gives a row, with no delay', { fallback: () => row, delay: 0 }, true],
  ])('%s hydrates in a table', async (_, options, isVisible) => {
    const Rows = withLoading({ delay: 60_000, ...options })(() => null);
    const { container, hydrate } = serverRender(
      <table>
        <tbody>
          <Rows loading />
        </tbody>
      </table>,
    );
    const rows = [...container.querySelectorAll('tbody > .own')];
    await hydrate();
    const visible = rows.map(
      (one) => one.isConnected && one.checkVisibility({ visibilityProperty: true }),
    );
    expect([...new Set(visible)]).toEqual([isVisible]);
    expect(container.contains(rows[0]!)).toBe(true);
  });

  test('content is not held back if the spinner had not shown', async () => {
    const { hydrate, update } = serverRender(<Slow loading />);
    await hydrate();
    update(<Slow />);
    expect(shown()).toEqual({});
  });
});
