// The line that explains a wait is readable in real layouts, and moves nothing.
import { cleanup, render, screen } from '@testing-library/react';
import type { CSSProperties, ReactNode } from 'react';
import { afterEach, beforeEach, expect, test } from 'vitest';
import { advance, fakeTimers, listen, painted, pass } from '../../../tools/testing/react.tsx';
import { Async, Loading, withLoading, type AsyncSource } from '../../index';

const text = () => document.querySelector('.meanwhile-line > span')!;
const boxOf = (element: Element) => element.getBoundingClientRect();
const rows =
  (Tag: 'p' | 'li', count = 4) =>
  () =>
    Array.from({ length: count }, (_, key) => <Tag key={key}>Sample name</Tag>);
const cells = () =>
  [1, 2, 3].map((key) => (
    <tr key={key}>
      <td>Sample name</td>
      <td>Role</td>
    </tr>
  ));

type Layout = (source: AsyncSource) => ReactNode;
const inBox =
  (style: CSSProperties, options: object = {}, children: () => ReactNode = rows('p')): Layout =>
  (source) => (
    <div data-testid="box" style={style}>
      <Async source={source} {...options}>
        {children}
      </Async>
    </div>
  );
const inTable =
  (options: object, children: () => ReactNode = cells): Layout =>
  (source) => (
    <table data-testid="box" style={{ width: 360, borderSpacing: 6 }}>
      <thead>
        <tr>
          <th>Name</th>
          <th>Role</th>
        </tr>
      </thead>
      <Async source={source} as="tbody" {...options}>
        {children}
      </Async>
      <tfoot>
        <tr>
          <td>Total</td>
        </tr>
      </tfoot>
    </table>
  );
const sample = { sample: {} };
const small = { width: 90, height: 72, overflow: 'auto', position: 'relative' } as const;

const layouts: Record<string, Layout> = {
  'a spinner': inBox({ width: 360, height: 120 }),
  'a spinner in a centred box': inBox({
    display: 'grid',
    placeItems: 'center',
    width: 360,
    height: 200,
  }),
  'a spinner in a small box': inBox(small),
  'a spinner in a table': inTable({}),
  'a skeleton': inBox({ width: 360 }, sample),
  'a skeleton in a flex row': inBox(
    { display: 'flex', gap: 20, width: 360, alignItems: 'center' },
    sample,
  ),
  'a skeleton in a grid, right to left': inBox(
    { display: 'grid', gridTemplateColumns: '1fr 1fr', width: 360, direction: 'rtl' },
    sample,
  ),
  'a skeleton in a small box': inBox(small, sample),
  'a short skeleton in a small box': inBox(small, sample, () => <b>42</b>),
  'a skeleton that fills a scroller': inBox(
    { width: 360, height: 200, overflow: 'auto', position: 'relative' },
    sample,
    () => <div style={{ height: 200 }}>Sample</div>,
  ),
  'a skeleton taller than the window': inBox({ width: 360 }, sample, rows('p', 150)),
  'a skeleton list': inBox({ width: 360 }, { ...sample, as: 'ul' }, rows('li')),
  'a skeleton in a table': inTable(sample),
  'dimmed content': inBox({ width: 360 }, { keepMounted: true }),
  'live content': inBox({ width: 360 }, { keepMounted: 'live' }),
  'live rows': inTable({ keepMounted: 'live' }),
};

beforeEach(fakeTimers);
afterEach(() => {
  cleanup();
  scrollTo(0, 0);
});

async function waitIn(layout: Layout, isReload = false) {
  const page = (source: AsyncSource) => (
    <>
      <header style={{ height: 300 }} />
      {layout(source)}
      <p>After</p>
    </>
  );
  const { container, rerender } = render(page(isReload ? { data: 1 } : { loading: true }));
  rerender(page({ loading: true }));
  await pass(1000, 200);
  return container;
}

test.each(Object.entries(layouts))(
  'with %s, it is all in view, on top and moves nothing',
  async (name, layout) => {
    const container = await waitIn(layout, /dimmed|live/.test(name));
    const box = screen.getByTestId('box');
    const others = [
      ...container.querySelectorAll(':not(.meanwhile-loading-ring *, .meanwhile-boxless)'),
    ];
    const measure = () => [
      others.map((one) => boxOf(one).toJSON()),
      [box, document.documentElement].map((one) => [one.scrollWidth, one.scrollHeight]),
    ];
    const before = measure();
    await advance(10_000);
    expect(measure()).toEqual(before);

    const [own, around] = [boxOf(text()), boxOf(box)];
    expect(
      Math.min(
        own.left - around.left,
        around.right - own.right,
        own.top - around.top,
        Math.min(around.bottom, innerHeight) - own.bottom,
      ),
    ).toBeGreaterThanOrEqual(-0.5);
    expect(text().closest('[inert], [data-skeleton]')).toBeNull();
    expect(text().checkVisibility({ opacityProperty: true, visibilityProperty: true })).toBe(true);
    // Where there is room, it is one line, and leaves the spinner free.
    const ring = container.querySelector('.meanwhile-loading-ring');
    if (name.includes('small')) return;
    expect(own.height).toBeLessThan(30);
    expect(
      !ring || own.top >= boxOf(ring).bottom - 0.5 || own.bottom <= boxOf(ring).top + 0.5,
    ).toBe(true);
  },
);

test('it stays in view as a tall skeleton scrolls', async () => {
  await waitIn(layouts['a skeleton taller than the window']!);
  await advance(10_000);
  scrollTo(0, 2000);
  await painted();
  expect(boxOf(text()).top + boxOf(text()).height / 2).toBeCloseTo(innerHeight / 2, 0);
});

test.each([
  'a spinner',
  'a skeleton',
  'a skeleton in a grid, right to left',
  'a skeleton in a table',
])('it moves with %s when a banner appears above', async (name) => {
  const container = await waitIn(layouts[name]!);
  await advance(10_000);
  const offset = () => boxOf(text()).top - boxOf(screen.getByTestId('box')).top;
  const before = offset();
  container.querySelector('header')!.style.height = '350px';
  expect(offset()).toBe(before);
});

test.each([
  ['black', 1],
  ['white', 0.22],
])('under %s text its surface is opaque, and suits it', async (color, lightness) => {
  await waitIn(inBox({ color }, sample));
  await advance(10_000);
  expect(getComputedStyle(text()).backgroundColor).toBe(`oklab(${lightness} 0 0)`);
});

test('it is placed once a hidden tab is shown', async () => {
  await waitIn(inBox({ width: 360, display: 'none' }, sample));
  await advance(10_000);
  screen.getByTestId('box').style.display = '';
  await painted();
  const [own, around] = [boxOf(text()), boxOf(screen.getByTestId('box'))];
  expect(own.left + own.width / 2).toBeCloseTo(around.left + 180, 0);
  expect(text().checkVisibility({ opacityProperty: true })).toBe(true);
});

test("`Loading` as a fallback does not show the content's children", async () => {
  const Card = withLoading({ fallback: Loading })(
    (props: { children: ReactNode }) => props.children,
  );
  const { container } = render(<Card loading>Secret</Card>);
  await advance(200);
  expect([!!screen.getByRole('progressbar'), container.textContent]).toEqual([true, '']);
});

const count = (source: AsyncSource) => (
  <Async source={source} {...sample}>
    {() => <b>42</b>}
  </Async>
);
test.each<[string, Layout]>([
  ['a sentence', (source) => <p>You have {count(source)} hosts in this account.</p>],
  [
    'a narrow cell',
    (source) => (
      <table>
        <tbody>
          <tr>
            <td>host.example.com</td>
            <td>{count(source)}</td>
            <td>Edit</td>
          </tr>
        </tbody>
      </table>
    ),
  ],
])('in %s it would hide its neighbours, so it is only announced', async (_, layout) => {
  const heard = listen();
  await waitIn(layout);
  await pass(10_000, 1000);
  expect([text().checkVisibility({ visibilityProperty: true }), heard.at(-1)]).toEqual([
    false,
    text().textContent,
  ]);
});
