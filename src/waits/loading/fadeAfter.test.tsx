// Content fades in from a skeleton that was seen.
import { act, render, screen } from '@testing-library/react';
import { StrictMode, type ReactNode } from 'react';
import { beforeEach, describe, expect, test, vi } from 'vitest';
import { advance, fakeTimers, painted, pass } from '../../../tools/testing/react.tsx';
import { Async, AsyncBoundary, MeanwhileProvider, withSkeleton } from '../../index';

const Rows = (_: { text?: string }) => (
  <>
    <li>One</li>
    <li style={{ opacity: 0.5 }}>Two</li>
  </>
);
const Skeleton = withSkeleton({ sample: {} })(Rows);
const never = new Promise(() => {});
function Suspends({ loading }: { loading: boolean }) {
  if (loading) throw never;
  return <Rows />;
}
const sourceOf = (loading: boolean) => (loading ? { loading } : { data: 1 });

type Page = (loading: boolean) => ReactNode;
const pages: Record<string, Page> = {
  Async: (loading) => (
    <Async source={sourceOf(loading)} sample={1}>
      {() => <Rows />}
    </Async>
  ),
  'Async with as': (loading) => (
    <Async source={sourceOf(loading)} sample={1} as="ul">
      {() => <Rows />}
    </Async>
  ),
  withSkeleton: (loading) => <Skeleton loading={loading} />,
  AsyncBoundary: (loading) => (
    <AsyncBoundary sample={<Rows />}>
      <Suspends loading={loading} />
    </AsyncBoundary>
  ),
};

const fades = () =>
  document
    .getAnimations()
    .filter((one) => (one as CSSAnimation).animationName === 'meanwhile-fade');
const faded = () => fades().map(({ effect }) => (effect as KeyframeEffect).target!.textContent);

/** Goes through the steps. A number is a wait of that many ms, and its end. */
async function show(page: Page, ms: number, isReload = false) {
  const around = (loading: boolean) => (
    <StrictMode>
      <h1>Title</h1>
      {page(loading)}
      <p>After</p>
    </StrictMode>
  );
  const { rerender, container } = render(around(!isReload));
  await act(async () => rerender(around(true)));
  await pass(ms);
  await act(async () => rerender(around(false)));
  await advance();
  return container;
}

beforeEach(fakeTimers);

describe.each(Object.entries(pages))('%s', (_, page) => {
  test('fades its own elements, to their own opacity, and they can be used at once', async () => {
    const html = render(
      <>
        <h1>Title</h1>
        {page(false)}
        <p>After</p>
      </>,
    ).container;
    const container = await show(page, 1000);
    expect(faded()).toEqual(['One', 'Two']);
    const two = container.querySelector('li + li')!;
    const { x, y } = two.getBoundingClientRect();
    expect(document.elementFromPoint(x + 5, y + 5)).toBe(two);
    const opacityAt = (ms: number) => {
      fades().forEach((fade) => (fade.pause(), (fade.currentTime = ms)));
      return Number(getComputedStyle(two).opacity);
    };
    expect([0, 199.99].map(opacityAt)).toEqual([0.2, 0.5]);
    fades().forEach((fade) => fade.finish());
    await painted();
    expect(container.innerHTML).toBe(html.innerHTML);
  });

  test('fades after a reload too', async () => {
    await show(page, 1000, true);
    expect(faded().toSorted()).toEqual(['One', 'Two']);
  });

  test('does not fade if the skeleton never showed', async () => {
    await show(page, 150);
    expect([screen.getByText('One').checkVisibility(), faded()]).toEqual([true, []]);
  });
});

test('nothing fades from a spinner, into the next skeleton, or with fadeDuration 0', async () => {
  await show((loading) => <Async source={sourceOf(loading)}>{() => <Rows />}</Async>, 1000);
  await show(
    (loading) => (
      <Async source={sourceOf(loading)} sample={1}>
        {() => pages.Async!(true)}
      </Async>
    ),
    1000,
  );
  await show(
    (loading) => <MeanwhileProvider fadeDuration={0}>{pages.Async!(loading)}</MeanwhileProvider>,
    1000,
  );
  expect(faded()).toEqual([]);
});

test('nothing fades when motion is reduced', async () => {
  vi.spyOn(window, 'matchMedia').mockImplementation(
    (query) => ({ matches: query === '(prefers-reduced-motion: reduce)' }) as MediaQueryList,
  );
  await show(pages.Async!, 1000);
  expect(faded()).toEqual([]);
});

test("the provider sets the time, and the app's own animations and handlers are left alone", async () => {
  const handler = vi.fn();
  const content = () => (
    <>
      <p>Plain</p>
      <p className="own">Own</p>
    </>
  );
  await show(
    (loading) => (
      <MeanwhileProvider fadeDuration={30}>
        <style>{'@layer utilities { .own { animation-name: own } }'}</style>
        <div onAnimationEnd={handler}>
          <Async source={sourceOf(loading)} sample={1}>
            {content}
          </Async>
        </div>
      </MeanwhileProvider>
    ),
    1000,
  );
  expect([faded(), fades()[0]!.effect!.getTiming().duration]).toEqual([['Plain'], 30]);
  await fades()[0]!.finished;
  await painted();
  expect([handler.mock.calls, screen.getByText('Plain').style.cssText]).toEqual([[], '']);
});

test('of a long list, only what is in view fades', async () => {
  const list = () =>
    Array.from({ length: 500 }, (_, key) => (
      <p key={key} style={{ height: 100, margin: 0 }}>
        Row
      </p>
    ));
  await show(
    (loading) => (
      <Async source={sourceOf(loading)} sample={1}>
        {list}
      </Async>
    ),
    1000,
  );
  expect(fades().length).toBeGreaterThan(0);
  expect(fades().length).toBeLessThanOrEqual(innerHeight / 100 + 1);
});
