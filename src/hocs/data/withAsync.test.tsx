import {
  keepPreviousData,
  QueryClient,
  QueryClientProvider,
  useQuery,
} from '@tanstack/react-query';
import { act, fireEvent, render, screen, waitFor } from '@testing-library/react';
import { useEffect, useState, type ComponentType } from 'react';
import { renderToString } from 'react-dom/server';
import useSWR, { SWRConfig } from 'swr';
import { describe, expect, test, vi } from 'vitest';
import { takeConsole } from '../../../tools/testing/quietConsole.ts';
import { advance, fakeTimers, Show, shown } from '../../../tools/testing/react.tsx';
import { compose, useData, withAsync, withError, withLoading, type AsyncSource } from '../../index';

type Fetcher = (id: number) => Promise<unknown>;
const sources: Record<string, (id: number, fetcher: Fetcher) => AsyncSource> = {
  'TanStack Query': function useSource(id, fetcher) {
    return useQuery({
      queryKey: [id],
      queryFn: () => fetcher(id),
      retry: false,
      staleTime: Infinity,
    });
  },
  SWR: function useSource(id, fetcher) {
    return useSWR([id], () => fetcher(id), { shouldRetryOnError: false, revalidateIfStale: false });
  },
};

test.each(Object.entries(sources))(
  '%s: loading, error, retry, a new key and the cache',
  async (_, useSource) => {
    const fetcher = vi
      .fn<Fetcher>(async (id) => (id === 1 ? null : id))
      .mockRejectedValueOnce(new Error('Down'));
    const Wrapped = withAsync(
      'value',
      function useValue({ id }: { id: number }) {
        return useSource(id, fetcher);
      },
      { delay: 0, minDuration: 0 },
    )(Show);
    const [client, swr] = [new QueryClient(), { provider: () => new Map() }];
    const { rerender } = render(<Wrapped id={1} />, {
      wrapper: ({ children }) => (
        <QueryClientProvider client={client}>
          <SWRConfig value={swr}>{children}</SWRConfig>
        </QueryClientProvider>
      ),
    });
    expect(screen.getByRole('progressbar')).toBeVisible();
    expect(await screen.findByRole('alert')).toMatchTextContent('Down');
    fireEvent.click(screen.getByRole('button', { name: 'Try again' }));
    await waitFor(() => expect(shown()).toEqual({ id: 1, value: null }));
    rerender(<Wrapped id={2} />);
    await waitFor(() => expect(shown()).toEqual({ id: 2, value: 2 }));
    rerender(<Wrapped id={1} />);
    expect(shown()).toEqual({ id: 1, value: null });
    expect(fetcher).toHaveBeenCalledTimes(3);
  },
);

const instant = { delay: 0, minDuration: 0 };
const Given = withAsync('value', ({ source }: { source: AsyncSource }) => source, {
  ...instant,
  idleFallback: 'idle',
})(({ value }: { value: unknown }) => `value ${JSON.stringify(value)} `);
const onScreen = () =>
  screen.queryByRole('progressbar')
    ? 'spinner'
    : document.body.innerText.replace(/Something[^]*/, 'error').replace(/\s+/g, ' ');

test.each<[AsyncSource[], string]>([
  [[{}], 'spinner'],
  [[{ status: 'pending' }], 'spinner'],
  [[{ status: 'idle' }], 'idle'],
  [[{ loading: false }], 'idle'],
  [[{ status: 'success' }], 'value undefined'],
  [[{ data: [], loading: true }], 'spinner'],
  [
    [
      { data: [], isLoading: true },
      { data: [], error: 'No' },
    ],
    'error',
  ],
  [
    [
      { data: [], loading: true },
      { data: [], loading: false },
    ],
    'value []',
  ],
  [[{ data: null, loading: true }], 'spinner'],
  [
    [
      { data: null, loading: true },
      { data: null, error: 'No' },
    ],
    'error',
  ],
  [
    [
      { data: null, loading: false },
      { data: null, error: 'No' },
    ],
    'value null error',
  ],
  [
    [
      { data: 1, requestKey: ['a'] },
      { loading: true, requestKey: ['a'] },
    ],
    'value 1',
  ],
  [
    [
      { data: 1, requestKey: ['a'] },
      { loading: true, requestKey: ['b'] },
    ],
    'spinner',
  ],
])("a hook of the app's own that gives %j shows: %s", (states, expected) => {
  const { rerender } = render(null);
  for (const source of states) rerender(<Given source={source} />);
  expect(onScreen().trim()).toBe(expected);
});

test('a retry shows that it is under way, with no flag or with no promise to go by', async () => {
  const { promise, resolve } = Promise.withResolvers<void>();
  const refetch = vi.fn(() => promise);
  const { rerender } = render(<Given source={{ data: 1, error: 'No', refetch }} />);
  fireEvent.click(screen.getByRole('button'));
  fireEvent.click(screen.getByRole('button'));
  expect([onScreen(), refetch.mock.calls.length]).toEqual(['spinner', 1]);
  await act(async () => resolve());
  expect(onScreen()).toBe('value 1 error');

  const late = { error: 'No', retry: () => {} };
  const views = [false, true, false, true].map((loading, step) => {
    rerender(<Given source={{ ...late, loading }} />);
    if (step === 0) fireEvent.click(screen.getByRole('button'));
    return onScreen();
  });
  expect(views).toEqual(['error', 'spinner', 'error', 'error']);
});

test("SWR's fallback data is in the server's HTML, and its previous data outlasts a change of key", async () => {
  const Wrapped = withAsync(
    'value',
    function useValue({ id }: { id: number }) {
      return useSWR(['kept', id], () => (id === 1 ? 'one' : new Promise(() => {})), {
        fallbackData: 'early',
        keepPreviousData: true,
      });
    },
    instant,
  )(Show);
  expect(renderToString(<Wrapped id={1} />)).toContain('early');
  // In a browser, SWR has layout effects that React 18's server renderer warns of.
  takeConsole();
  const { rerender } = render(<Wrapped id={1} />);
  await waitFor(() => expect(shown()).toEqual({ id: 1, value: 'one' }));
  rerender(<Wrapped id={2} />);
  expect(shown()).toEqual({ id: 2, value: 'one' });
});

function withTanStack(options: object, queryFn: (id: number) => unknown) {
  fakeTimers();
  const client = new QueryClient({ defaultOptions: { queries: { retry: false } } });
  return withAsync(
    'value',
    function useValue({ id }: { id: number }) {
      return useQuery({ queryKey: [id], queryFn: () => queryFn(id), ...options }, client);
    },
    instant,
  );
}

test("a form that shows TanStack Query's placeholder outlives a failure", async () => {
  const hoc = withTanStack({ placeholderData: keepPreviousData, refetchInterval: 1000 }, (id) =>
    id === 1 ? 1 : new Promise((_, reject) => setTimeout(reject, 100, 'Down')),
  );
  const Wrapped = hoc(() => <input />);
  const { rerender } = render(<Wrapped id={1} />);
  await advance(10);
  const field = screen.getByRole('textbox');
  rerender(<Wrapped id={2} />);
  for (const ms of [150, 1000, 100]) {
    await advance(ms);
    expect(screen.getByRole('alert')).toMatchTextContent('Down');
    expect(screen.getByRole('textbox')).toBe(field);
  }
});

test('a poll that brings nothing new renders nothing', async () => {
  const queryFn = vi.fn(() => new Promise((resolve) => setTimeout(resolve, 50, [1])));
  const Inner = vi.fn(() => null);
  const Wrapped = withTanStack({ refetchInterval: 100 }, queryFn)(Inner);
  render(<Wrapped id={1} />);
  await advance(60);
  Inner.mockClear();
  for (let step = 0; step < 10; step++) await advance(40);
  expect(queryFn.mock.calls.length).toBeGreaterThan(2);
  expect(Inner).not.toHaveBeenCalled();
});

test('useData is a source whose retry keeps the content', async () => {
  let reload = () => {};
  const load = vi.fn().mockResolvedValueOnce(1).mockRejectedValueOnce('Down');
  const Wrapped = withAsync(
    'value',
    function useValue() {
      const state = useData({ load });
      reload = state.retry;
      return state;
    },
    instant,
  )(Show);
  render(<Wrapped />);
  await advance();
  act(reload);
  expect(shown()).toEqual({ value: 1 });
  expect(await screen.findByRole('alert')).toMatchTextContent('Down');
  expect(shown()).toEqual({ value: 1 });
});

const stale = { data: 1, error: 'Old' };

test.each<[AsyncSource, AsyncSource, string]>([
  [stale, { data: 2 }, 'both error'],
  [stale, { error: 'No' }, 'error'],
  [stale, {}, 'spinner'],
  [stale, { loading: false }, 'idle'],
  [{ loading: false }, {}, 'spinner'],
  [{ loading: false }, { error: 'No' }, 'error'],
])('passStates joins %j and %j, in any order, to: %s', (a, b, expected) => {
  for (const pair of [
    [a, b],
    [b, a],
  ]) {
    const [first, second] = pair.map((source, index) =>
      withAsync(`value${index}`, () => source, { passStates: true, idleFallback: 'idle' }),
    );
    for (const states of [
      [withLoading(instant), withError],
      [withError, withLoading(instant)],
    ]) {
      const Wrapped = compose(...([first, second, ...states] as never as []))(() => 'both ');
      const { unmount } = render(<Wrapped />);
      expect(onScreen()).toBe(expected);
      unmount();
    }
  }
});

describe.each([false, true])("a hook of the app's own, with passStates: %s", (passStates) => {
  type Props = { id: number; onSave?: () => void; children?: unknown };
  function mount(start: { data: unknown; loading: boolean }, answer: (id: number) => unknown) {
    fakeTimers();
    let poll = () => {};
    function useOwn({ id }: Props) {
      const [state, setState] = useState(start);
      const [polls, setPolls] = useState(0);
      poll = () => setPolls(polls + 1);
      useEffect(() => {
        setState((last) => ({ ...last, loading: true }));
        const timer = setTimeout(() => setState({ data: answer(id), loading: false }), 1000);
        return () => clearTimeout(timer);
      }, [id, polls]);
      return state;
    }
    const hocs = [
      withAsync('value', useOwn, { passStates }),
      ...(passStates ? [withLoading, withError] : []),
    ];
    const Live = (compose(...(hocs as [])) as (Inner: unknown) => ComponentType<Props>)(
      ({ value, id }: Props & { value: unknown }) => (
        <input aria-label={`${JSON.stringify(value)} for ${id}`} />
      ),
    );
    const page = (id: number) => (
      <Live id={id} onSave={() => {}}>
        <b>{Math.random()}</b>
      </Live>
    );
    const { rerender } = render(page(1));
    return { show: (id: number) => rerender(page(id)), poll: () => act(poll) };
  }
  const field = () => screen.queryByRole('textbox');
  /** What shows in the middle of the request, and after it. */
  async function watch() {
    const views = [];
    for (const ms of [500, 1000]) {
      await advance(ms / 2);
      await advance(ms / 2);
      views.push(
        [field()?.ariaLabel, screen.queryByRole('progressbar') && 'wait']
          .filter(Boolean)
          .join(', '),
      );
    }
    return views;
  }

  test('that starts as an empty list waits, and an empty answer then outlasts a poll', async () => {
    const { poll } = mount({ data: [], loading: true }, () => []);
    expect(await watch()).toEqual(['wait', '[] for 1']);
    poll();
    expect(await watch()).toEqual(['[] for 1', '[] for 1']);
  });

  test('that only starts loading in its effect shows the wait too', async () => {
    mount({ data: [], loading: false }, () => ['a']);
    expect(await watch()).toEqual(['[] for 1, wait', '["a"] for 1']);
  });

  test("that keeps the last props' data shows a wait beside it, and none for a poll", async () => {
    const { show, poll } = mount({ data: undefined, loading: true }, (id) => ({ id }));
    await watch();
    const before = field();
    show(2);
    expect(await watch()).toEqual(['{"id":1} for 2, wait', '{"id":2} for 2']);
    poll();
    show(2);
    expect(await watch()).toEqual(['{"id":2} for 2', '{"id":2} for 2']);
    expect(field()).toBe(before);
  });
});

test('with a requestKey, a change of another prop does not outdate the data', () => {
  const { rerender } = render(<Given source={{ data: 1, requestKey: 'a' }} />);
  rerender(<Given source={{ data: 1, requestKey: 'a', loading: true }} />);
  expect(screen.queryByRole('progressbar')).toBeNull();
  rerender(<Given source={{ data: 1, requestKey: 'b', loading: true }} />);
  expect(onScreen()).toBe('spinner');
});
