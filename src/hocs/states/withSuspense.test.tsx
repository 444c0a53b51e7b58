import { render, screen } from '@testing-library/react';
import * as React from 'react';
import { lazy } from 'react';
import { renderToString } from 'react-dom/server';
import { createRoot } from 'react-dom/client';
import { expect, onTestFinished, test } from 'vitest';
import { takeConsole } from '../../../tools/testing/quietConsole.ts';
import { advance, fakeTimers, Show, shown } from '../../../tools/testing/react.tsx';
import { MeanwhileProvider, withSuspense } from '../../index';

test('shows the spinner only after the delay, then the lazy component', async () => {
  fakeTimers();
  const { promise, resolve } = Promise.withResolvers<{ default: typeof Show }>();
  const Wrapped = withSuspense({ delay: 100 })(lazy(() => promise));
  render(<Wrapped n={1} />);
  await advance(99);
  expect(screen.queryByRole('progressbar')).toBeNull();
  await advance(1);
  expect(screen.getByRole('progressbar')).toBeVisible();
  resolve({ default: Show });
  await advance();
  expect(shown()).toEqual({ n: 1 });
});

test('by default, an import that arrives at once shows no spinner, though React holds it back', async () => {
  // Inside `act` React holds nothing back, so this runs outside it, on the real clock.
  Object.assign(globalThis, { IS_REACT_ACT_ENVIRONMENT: false });
  const root = createRoot(document.body.appendChild(document.createElement('div')));
  onTestFinished(() => {
    root.unmount();
    Object.assign(globalThis, { IS_REACT_ACT_ENVIRONMENT: true });
  });
  const seen: string[] = [];
  const Spinner = () => void seen.push('spinner');
  const Wrapped = withSuspense({ fallback: Spinner })(
    lazy(
      () =>
        new Promise<{ default: typeof Show }>((resolve) =>
          setTimeout(resolve, 20, { default: Show }),
        ),
    ),
  );
  root.render(<Wrapped />);
  await expect.poll(shown, { timeout: 10_000 }).toEqual({});
  expect(seen).toEqual([]);
});

test("a long wait gets its spinner, after the provider's delay if there is one", async () => {
  fakeTimers();
  const Wrapped = withSuspense(lazy<typeof Show>(() => new Promise(() => {})));
  render(
    <>
      <Wrapped />
      <MeanwhileProvider delay={50}>
        <Wrapped />
      </MeanwhileProvider>
    </>,
  );
  await advance(50);
  expect(screen.getAllByRole('progressbar')).toHaveLength(1);
  await advance(300);
  expect(screen.getAllByRole('progressbar')).toHaveLength(2);
});

const Rows = ({ names }: { names: string[] }) => names.map((name) => <p key={name}>{name}</p>);
const skeleton = () => document.querySelector('[data-skeleton=auto]');

test('an element as the sample holds the room at once and on the server, and shows after the delay', async () => {
  fakeTimers();
  const { promise, resolve } = Promise.withResolvers<{ default: typeof Rows }>();
  const sample = (
    <>
      <Rows names={['Sample', 'Another']} />
    </>
  );
  const Wrapped = withSuspense({ sample, delay: 100 })(lazy(() => promise));
  const page = (
    <>
      <Wrapped names={['Ada', 'Ben']} />
      <hr />
    </>
  );
  expect(renderToString(page)).toMatch(/data-skeleton="auto"[^]*Another/);
  render(page);
  const top = () => screen.getByRole('separator').getBoundingClientRect().top;
  const first = top();
  expect([skeleton()?.textContent, screen.queryByRole('progressbar')]).toEqual([
    'SampleAnother',
    null,
  ]);
  await advance(100);
  expect(screen.getByRole('progressbar', { name: 'Loading' })).toBeVisible();
  resolve({ default: Rows });
  await advance(300);
  expect([skeleton(), screen.getByText('Ben').checkVisibility(), top()]).toEqual([
    null,
    true,
    first,
  ]);
});

test.skipIf(!React.use)(
  'sample props may hold a promise for `use`, which does not suspend',
  async () => {
    const Using = ({ names }: { names: Promise<string[]> }) => <Rows names={React.use(names)} />;
    const Wrapped = withSuspense({ sample: { names: Promise.resolve(['Sample']) } })(Using);
    await Promise.resolve();
    expect(renderToString(<Wrapped names={new Promise(() => {})} />)).toMatch(
      /data-skeleton="auto"[^]*Sample/,
    );
  },
);

test('sample props that suspend too leave the spinner, and a warning says what to write', async () => {
  fakeTimers();
  const Wrapped = withSuspense({ sample: { names: [] }, delay: 50 })(
    lazy<typeof Rows>(() => new Promise(() => {})),
  );
  render(<Wrapped names={[]} />);
  await advance(500);
  expect([skeleton(), screen.getAllByRole('progressbar').length]).toEqual([null, 1]);
  expect(takeConsole()).toEqual([expect.stringContaining('the sample suspends too')]);
});

test('a list as the sample is refused', () => {
  expect(() => withSuspense({ sample: ['Sample'] })).toThrow('props or an element');
});
