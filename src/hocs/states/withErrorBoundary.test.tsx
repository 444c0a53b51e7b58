import { QueryClient, QueryClientProvider, useSuspenseQuery } from '@tanstack/react-query';
import { fireEvent, render, screen } from '@testing-library/react';
import { Component, type ReactNode } from 'react';
import { createMemoryRouter, data, redirect, RouterProvider, useRouteError } from 'react-router';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { withQueryBoundary } from '../../../stories/guides/snippets/sessions.tsx';
import { takeConsole } from '../../../tools/testing/quietConsole.ts';
import { advance, isReact } from '../../../tools/testing/react.tsx';
import { withData, withError, withErrorBoundary, withLoading, withSuspense } from '../../index';

// React reports every error that a boundary catches: 18 to the window, 19 to the console.
const swallow = (event: Event) => event.preventDefault();
beforeEach(() => window.addEventListener('error', swallow));
afterEach(() => {
  window.removeEventListener('error', swallow);
  takeConsole();
});

function Bomb({ fuse }: { fuse: { thrown?: unknown } }) {
  if ('thrown' in fuse) throw fuse.thrown;
  return 'fine';
}

test.each([new Error('Boom'), 'Boom', null, undefined])(
  'catches %s, reports it, and can be reset',
  (thrown) => {
    const fuse: { thrown?: unknown } = { thrown };
    const onError = vi.fn();
    const Guarded = withErrorBoundary({ onError, onReset: () => delete fuse.thrown })(Bomb);
    const { container } = render(<Guarded fuse={fuse} />);
    expect(screen.getByRole('alert')).toMatchTextContent(thrown ? 'Boom' : 'Something went wrong');
    expect(onError).toHaveBeenCalledOnce();
    fireEvent.click(screen.getByRole('button', { name: 'Try again' }));
    expect(container.textContent).toBe('fine');
  },
);

test('a null fallback renders nothing', () => {
  const Guarded = withErrorBoundary({ fallback: null })(Bomb);
  expect(render(<Guarded fuse={{ thrown: null }} />).container).toBeEmptyDOMElement();
});

test('a change of resetKeys resets it, unless that change caused the crash', () => {
  const onReset = vi.fn();
  const Guarded = withErrorBoundary({
    onReset,
    fallback: ({ id }: { id: number }) => `broken ${id}`,
    resetKeys: ({ id }: { id: number }) => [id],
  })(Bomb);
  const { container, rerender } = render(<Guarded id={1} fuse={{}} />);
  rerender(<Guarded id={2} fuse={{ thrown: 'x' }} />);
  rerender(<Guarded id={2} fuse={{}} />);
  expect([container.textContent, onReset.mock.calls.length]).toEqual(['broken 2', 0]);
  rerender(<Guarded id={3} fuse={{}} />);
  expect([container.textContent, onReset.mock.calls.length]).toEqual(['fine', 1]);
});

/** Stands where a framework's own boundary does. The real one of Next.js is in `check:apps`. */
class Framework extends Component<{ children: ReactNode }, { caught?: unknown }> {
  override state: { caught?: unknown } = {};
  static getDerivedStateFromError = (caught: unknown) => ({ caught });
  override render() {
    return this.state.caught
      ? `framework got ${JSON.stringify(this.state.caught)}`
      : this.props.children;
  }
}

test.each([
  { digest: 'NEXT_REDIRECT;replace;/login;307;' },
  { digest: 'NEXT_HTTP_ERROR_FALLBACK;403' },
  { digest: 'NEXT_NOT_FOUND' },
  { digest: 'BAILOUT_TO_CLIENT_SIDE_RENDERING' },
  { digest: 'REACT_ROUTER_ERROR:REDIRECT:{}' },
  { isNotFound: true },
])('%j reaches the framework from a render, a loader or a prop, unreported', async (signal) => {
  const onError = vi.fn();
  const Guarded = withErrorBoundary({ onError, fallback: null })(Bomb);
  const Loaded = withData('fuse', { load: () => Promise.reject<object>(signal) })(Bomb);
  const Told = withError(Bomb);
  for (const page of [
    <Guarded key="render" fuse={{ thrown: signal }} />,
    <Guarded key="wrapped" fuse={{ thrown: new Error('Wrapped', { cause: signal }) }} />,
    <Loaded key="loader" />,
    <Told key="prop" error={signal} fuse={{}} />,
  ]) {
    const { container } = render(<Framework>{page}</Framework>);
    await advance();
    expect(container.textContent).toBe(`framework got ${JSON.stringify(signal)}`);
  }
  expect(onError).not.toHaveBeenCalled();
});

test("`rethrow` names other errors, and a server error's digest is no signal", () => {
  const Guarded = withErrorBoundary(Bomb, {
    rethrow: (error) => error === 'expired',
    fallback: 'caught',
  });
  const outcomes = ['expired', 'other', { digest: '2847561' }].map(
    (thrown) =>
      render(
        <Framework>
          <Guarded fuse={{ thrown }} />
        </Framework>,
      ).container.textContent,
  );
  expect(outcomes).toEqual(['framework got "expired"', 'caught', 'caught']);
});

test.runIf(isReact('19.2')).each([
  ['a Response', new Response('', { status: 404 })],
  ['data()', data('Sample', { status: 404 })],
  ['redirect()', redirect('/login')],
])("%s reaches the boundary of React Router's route", async (_, thrown) => {
  const onError = vi.fn();
  const Guarded = withErrorBoundary({ onError })(Bomb);
  const RouteError = () => (useRouteError() === thrown ? 'route' : 'other');
  const router = createMemoryRouter([
    { path: '/', element: <Guarded fuse={{ thrown }} />, ErrorBoundary: RouteError },
  ]);
  const { container } = render(<RouterProvider router={router} />);
  expect([container.textContent, onError.mock.calls]).toEqual(['route', []]);
});

test('a Response that was fetched is a failure like any other', async () => {
  const Guarded = withErrorBoundary({ fallback: 'caught' })(Bomb);
  const thrown = await fetch('data:,');
  expect(render(<Guarded fuse={{ thrown }} />).container.textContent).toBe('caught');
});

test('by the guide\'s recipe, "Try again" repeats a suspense query', async () => {
  const queryFn = vi.fn(async () => 'Arrived').mockRejectedValueOnce(new Error('Down'));
  const Page = withQueryBoundary(function Text() {
    return useSuspenseQuery({ queryKey: ['text'], queryFn, retry: false }).data;
  });
  render(
    <QueryClientProvider client={new QueryClient()}>
      <Page />
    </QueryClientProvider>,
  );
  fireEvent.click(await screen.findByRole('button', { name: 'Try again' }));
  expect(await screen.findByText('Arrived')).toBeVisible();
});

test.each(Object.entries({ withErrorBoundary, withLoading, withSuspense }))(
  '%s(Fallback)(Component) says what to write',
  (name, hoc) => {
    const Sorry = () => 'Sorry';
    expect(() => (hoc as typeof withSuspense)(Sorry)(Bomb as never)).toThrow(
      `write ${name}({ fallback: Sorry })(Bomb).`,
    );
  },
);
