import { act, fireEvent, render, screen } from '@testing-library/react';
import { lazy, StrictMode, Suspense, useState, type ComponentType, type ReactNode } from 'react';
import { renderToString } from 'react-dom/server';
import { describe, expect, test, vi } from 'vitest';
import { takeConsole } from '../../../tools/testing/quietConsole.ts';
import { advance, serverRender } from '../../../tools/testing/react.tsx';
import {
  AnalyticsProvider,
  withAnalytics,
  withLogger,
  withTracking,
  withVisibilityTracking,
  type TrackingProps,
} from '../../index';
import { Activity } from '../core/Activity';

function mount(element: ReactNode, track = vi.fn()) {
  // A new function at each render, as apps tend to pass.
  const wrapper = ({ children }: { children: ReactNode }) => (
    <StrictMode>
      <AnalyticsProvider track={(...args) => track(...args)}>{children}</AnalyticsProvider>
    </StrictMode>
  );
  return { ...render(element, { wrapper }), events: track.mock.calls };
}

const Buy = vi.fn(({ trackEvent }: TrackingProps) => (
  <button onClick={() => trackEvent('clicked', { n: 1 })}>Buy</button>
));
const Tracked = withTracking('cart')(Buy);

test('withTracking reports mount, events and unmount once each, through a stable function', () => {
  const { events, rerender, unmount } = mount(<Tracked />);
  rerender(<Tracked />);
  fireEvent.click(screen.getByRole('button'));
  unmount();
  expect(events).toEqual([
    ['cart_mounted', {}],
    ['cart_clicked', { n: 1 }],
    ['cart_unmounted', {}],
  ]);
  expect(Buy.mock.calls.at(-1)![0].trackEvent).toBe(Buy.mock.calls.at(-3)![0].trackEvent);
});

test
  .runIf(Activity)
  .each([
    ['visible', 'hidden'],
    ['visible', 'hidden', 'visible'],
    ['hidden', 'visible', 'hidden', 'visible', 'hidden'],
    ['hidden'],
  ] as const)('withTracking stays balanced under Activity, case %#', async (...modes) => {
  const Hider = Activity!;
  const { events, rerender } = mount(null);
  for (const mode of modes) {
    rerender(
      <Hider mode={mode}>
        <Tracked />
      </Hider>,
    );
    await advance();
  }
  rerender(null);
  await advance();
  const names = events.map(([name]) => name);
  expect(names).toEqual(modes.length > 1 ? ['cart_mounted', 'cart_unmounted'] : []);
});

test('withTracking reports the end of a tree that is removed while suspended', async () => {
  const Never = lazy<() => null>(() => new Promise(() => {}));
  const { events, rerender } = mount(null);
  for (const page of [false, true])
    rerender(
      <Suspense fallback={null}>
        <Tracked />
        {page && <Never />}
      </Suspense>,
    );
  await advance();
  rerender(null);
  await advance();
  expect(events.map(([name]) => name)).toEqual(['cart_mounted', 'cart_unmounted']);
});

test('a log that throws is logged, and the UI goes on', async () => {
  const Logged = withLogger({ log: vi.fn().mockImplementationOnce(() => JSON.parse('{')) })(
    Tracked,
  );
  mount(<Logged />);
  await advance();
  expect(screen.getByRole('button')).toBeVisible();
  expect(takeConsole()).toEqual([expect.stringContaining('mounted SyntaxError')]);
});

test('a track that throws or rejects is logged, and the UI goes on', async () => {
  const track = vi
    .fn()
    .mockImplementationOnce(() => JSON.parse('{'))
    .mockRejectedValueOnce('Blocked');
  mount(<Tracked />, track);
  fireEvent.click(screen.getByRole('button'));
  await advance();
  expect(screen.getByRole('button')).toBeVisible();
  expect(takeConsole()).toEqual([
    expect.stringContaining('cart_mounted SyntaxError'),
    expect.stringContaining('cart_clicked Blocked'),
  ]);
});

test('without a provider, the error says to add one', () => {
  expect(() => renderToString(<Tracked />)).toThrow(
    'Put <AnalyticsProvider track={…}> around the app',
  );
});

test('withAnalytics reports one view, with category, path and time', () => {
  vi.spyOn(Date, 'now').mockReturnValue(5);
  const Viewed = withAnalytics({ eventName: 'seen', category: 'shop' })(() => null);
  const { events, rerender } = mount(<Viewed />);
  rerender(<Viewed />);
  expect(events).toEqual([['seen', { category: 'shop', path: location.pathname, timestamp: 5 }]]);
});

test("withAnalytics reports another view for each change in its key's value", () => {
  const Page = withAnalytics({ key: ({ id }: { id: number }) => ({ id }) })(() => null);
  const { events, rerender } = mount(<Page id={1} />);
  const counts = [1, 2, 2, 1].map((id) => (rerender(<Page id={id} />), events.length));
  expect(counts).toEqual([1, 2, 2, 3]);
});

test('withLogger logs mount, the props that changed, and unmount', () => {
  const log = vi.fn();
  const Card = (_: { a: number; b?: number }) => null;
  const Logged = withLogger({ log })(Card);
  const { rerender, unmount } = mount(<Logged a={1} b={1} />);
  rerender(<Logged a={1} b={1} />);
  rerender(<Logged a={1} />);
  unmount();
  expect(log.mock.calls).toEqual([
    ['Card mounted', { a: 1, b: 1 }],
    ['Card changed: b', { b: { from: 1, to: undefined } }],
    ['Card unmounted'],
  ]);
});

describe('withVisibilityTracking', () => {
  const Card = ({ height = 100, as: Tag = 'div' }: { height?: number; as?: 'div' | 'section' }) => (
    <Tag style={{ height }} />
  );
  const Seen = withVisibilityTracking(Card);
  const inScroller = (card: ReactNode) => (
    <div data-testid="box" style={{ height: 100, overflow: 'auto' }}>
      <div style={{ height: 200 }} />
      {card}
    </div>
  );

  /** Observers report after a frame, in the order they were made, so a new one reports last. */
  async function scrollTo(top: number) {
    screen.queryByTestId('box')?.scrollTo({ top });
    await advance();
    await new Promise((resolve) => new IntersectionObserver(resolve).observe(document.body));
    await new Promise(requestAnimationFrame);
  }

  test('reports each id once, when half is in view', async () => {
    const { events, rerender } = mount(inScroller(<Seen id={1} />));
    await scrollTo(145);
    expect(events).toEqual([]);
    for (const top of [150, 0, 200]) await scrollTo(top);
    for (const id of [2, 1]) {
      rerender(inScroller(<Seen id={id} />));
      await scrollTo(200);
    }
    expect(events).toEqual([
      ['Card_visible', { id: 1 }],
      ['Card_visible', { id: 2 }],
    ]);
  });

  test('follows a component that swaps its root', async () => {
    const { events, rerender } = mount(inScroller(<Seen />));
    rerender(inScroller(<Seen as="section" />));
    await scrollTo(200);
    expect(events).toHaveLength(1);
  });

  test('counts content that is too tall ever to be half in view', async () => {
    const { events } = mount(<Seen height={innerHeight * 5} />);
    await scrollTo(0);
    expect(events).toHaveLength(1);
  });

  test.each([2500, 100_000])(
    'counts a narrow column of %i px once it fills half the height',
    async (height) => {
      const Column = withVisibilityTracking(() => (
        <div style={{ width: 50, height, marginTop: innerHeight }} />
      ));
      const { events } = mount(<Column />);
      const counts = [];
      for (const share of [0.4, 0.6]) {
        window.scrollTo(0, innerHeight * share);
        await scrollTo(0);
        counts.push(events.length);
      }
      window.scrollTo(0, 0);
      expect(counts).toEqual([0, 1]);
    },
  );

  test('follows a root that has no box, and one that the component swaps by itself', async () => {
    let arrive = () => {};
    const Late = withVisibilityTracking(function Late() {
      const [stage, setStage] = useState(0);
      arrive = () => setStage((last) => last + 1);
      return stage > 0 && <div style={{ display: 'contents' }}>{stage > 1 && <Card />}</div>;
    });
    const { events } = mount(<Late />);
    for (const count of [0, 0, 1]) {
      await scrollTo(0);
      expect(events).toHaveLength(count);
      act(arrive);
    }
  });

  test('finds server HTML that is hydrated after the tracker', async () => {
    const track = vi.fn();
    const code = Promise.withResolvers<{ default: typeof Card }>();
    let Content: ComponentType = Card;
    const Late = withVisibilityTracking(() => (
      <Suspense>
        <Content />
      </Suspense>
    ));
    const { hydrate } = serverRender(
      <AnalyticsProvider track={track}>
        <Late />
      </AnalyticsProvider>,
    );
    Content = lazy(() => code.promise);
    await hydrate();
    await act(async () => code.resolve({ default: Card }));
    await expect.poll(() => track.mock.calls.length, { timeout: 10_000 }).toBe(1);
  });

  test('watches its own content, not what is beside it', async () => {
    const { events } = mount(
      <div style={{ height: 100, overflow: 'auto' }}>
        {[1, 2, 3].map((id) => (
          <Seen key={id} id={id} />
        ))}
      </div>,
    );
    await scrollTo(0);
    expect(events).toEqual([['Card_visible', { id: 1 }]]);
  });

  test('a bad threshold gives way to the default, with a warning', async () => {
    const Bad = withVisibilityTracking(Card, { threshold: 50 });
    const { events } = mount(<Bad />);
    await scrollTo(0);
    expect(events).toHaveLength(1);
    expect(takeConsole()).toContainEqual(expect.stringContaining('`threshold` is 50'));
  });

  test("leaves the host's selectors as they were", () => {
    const Row = withVisibilityTracking(({ id }: { id: string }) => <tr id={id} />);
    mount(
      <table>
        <tbody>
          {['a', 'b', 'c', 'd'].map((id) => (
            <Row key={id} id={id} />
          ))}
        </tbody>
      </table>,
    );
    const matches = ['tr:nth-child(even)', 'tr:first-child', 'tr:last-child', 'tr + tr'].map(
      (selector) => [...document.querySelectorAll(selector)].map(({ id }) => id).join(''),
    );
    expect(matches).toEqual(['bd', 'a', 'd', 'bcd']);
  });

  test.each(['grid', 'flex'])('leaves a %s layout as it was', (display) => {
    const Item = () => <li style={{ flex: 1, height: 10 }} />;
    const boxes = (Each: typeof Item) => {
      const { unmount } = mount(
        <ul style={{ display, gap: 7, gridTemplateColumns: '1fr 2fr' }}>
          <Each />
          <Each />
          <Each />
        </ul>,
      );
      const found = [...document.querySelectorAll('ul > li')].map((item) =>
        item.getBoundingClientRect().toJSON(),
      );
      unmount();
      return found;
    };
    expect(boxes(withVisibilityTracking(Item) as typeof Item)).toEqual(boxes(Item));
  });
});
