// Results that are easy to misread, under `Async` and under `withAsync`.
import { ApolloClient, ApolloLink, gql, InMemoryCache } from '@apollo/client';
import {
  ApolloProvider,
  skipToken,
  useQuery as useApolloQuery,
  useSuspenseQuery,
} from '@apollo/client/react';
import { keepPreviousData, QueryClient, useQuery } from '@tanstack/react-query';
import { fireEvent, render, screen } from '@testing-library/react';
import { useEffect, useState } from 'react';
import { of } from 'rxjs';
import useSWR, { SWRConfig } from 'swr';
import { beforeEach, describe, expect, test, vi } from 'vitest';
import { takeConsole } from '../../../tools/testing/quietConsole.ts';
import { advance } from '../../../tools/testing/react.tsx';
import { Async, ErrorBoundary, withAsync, type AsyncSource } from '../../index';

type Props = { id: unknown };
type UseSource = (props: Props) => AsyncSource;

const shared = { delay: 0, minDuration: 0, idleFallback: 'idle' };
const Json = ({ data }: { data: unknown }) => <p data-testid="data">{JSON.stringify(data)}</p>;

const ways = {
  Async: (useSource: UseSource, options: object) =>
    function InPlace(props: Props) {
      return (
        <Async source={useSource(props)} {...shared} {...options}>
          {(data) => <Json data={data} />}
        </Async>
      );
    },
  withAsync: (useSource: UseSource, options: object) =>
    withAsync('data', useSource, { ...shared, ...options })(Json),
};

const onScreen = () =>
  [
    screen.queryByTestId('data')?.textContent,
    screen.queryByRole('alert') && 'error',
    screen.queryByRole('progressbar') && 'wait',
    screen.queryByText(/^(idle|empty)$/)?.textContent,
  ]
    .filter(Boolean)
    .join(' ');

let client: QueryClient;
let request: PromiseWithResolvers<unknown>;
const ask = () => (request = Promise.withResolvers()).promise;
const useTanStack = (id: unknown, options?: object) =>
  useQuery({ queryKey: [id], queryFn: ask, retry: false, ...options }, client);
const useSwr = (id: unknown, options: object) =>
  useSWR([id], ask, { shouldRetryOnError: false, ...options });

const failingApollo = () =>
  new ApolloClient({
    cache: new InMemoryCache(),
    link: new ApolloLink(() => of({ data: null, errors: [{ message: 'No' }] })),
    devtools: { enabled: false },
  });

beforeEach(() => {
  // SWR checks its fallback data in an animation frame.
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout', 'requestAnimationFrame'] });
  client = new QueryClient();
});

describe.each(Object.entries(ways))('%s', (way, make) => {
  async function mount(useSource: UseSource, options: object = {}, id: unknown = 1) {
    const Live = make(useSource, options);
    const apollo = failingApollo();
    const value = { provider: () => new Map() };
    const { rerender } = render(<Live id={id} />, {
      wrapper: ({ children }) => (
        <ApolloProvider client={apollo}>
          <SWRConfig value={value}>{children}</SWRConfig>
        </ApolloProvider>
      ),
    });
    const after = async (_: unknown) => (await advance(20), onScreen());
    return {
      first: await after(undefined),
      show: (next: unknown) => after(rerender(<Live id={next} />)),
      answer: (data: unknown) => after(request.resolve(data)),
      fail: (reason?: unknown) => after(request.reject(reason)),
    };
  }

  test.each<[string, UseSource]>([
    [
      'data ?? []',
      function useSource({ id }) {
        const query = useTanStack(id);
        return { ...query, data: query.data ?? [] };
      },
    ],
    [
      'placeholderData: []',
      function useSource({ id }) {
        return useTanStack(id, { placeholderData: [] });
      },
    ],
    [
      'fallbackData: []',
      function useSource({ id }) {
        return useSwr(id, { fallbackData: [] });
      },
    ],
  ])('%s is no data, for any key', async (_, useSource) => {
    const { first, show, answer, fail } = await mount(useSource);
    expect([
      first,
      await answer([1]),
      await show(2),
      await fail('No'),
      await show(3),
      await answer([]),
    ]).toEqual(['wait', '[1]', 'wait', 'error', 'wait', '[]']);
  });

  test('`data ?? []` of a disabled query is idle, and not empty', async () => {
    const { first } = await mount(
      function useSource({ id }) {
        const query = useTanStack(id, { enabled: false });
        return { ...query, data: query.data ?? [] };
      },
      { empty: 'empty' },
    );
    expect(first).toBe('idle');
  });

  test('a placeholder that is empty by `isEmpty` is a wait', async () => {
    const none = { items: [] };
    const options = { empty: 'empty', isEmpty: ({ items }: typeof none) => items.length === 0 };
    const { first, answer } = await mount(function useSource({ id }) {
      return useTanStack(id, { placeholderData: none });
    }, options);
    expect([first, await answer(none)]).toEqual(['wait', 'empty']);
  });

  test('a query that rejects with no reason is an error with a retry', async () => {
    const { fail, answer } = await mount(function useSource({ id }) {
      return useTanStack(id);
    });
    expect(await fail()).toBe('error');
    fireEvent.click(screen.getByRole('button'));
    await advance(20);
    expect(await answer(1)).toBe('1');
  });

  test.each<[string, UseSource]>([
    [
      'TanStack Query',
      function useSource({ id }) {
        return useTanStack(id, { placeholderData: keepPreviousData });
      },
    ],
    [
      'SWR',
      function useSource({ id }) {
        return useSwr(id, { keepPreviousData: true });
      },
    ],
  ])("%s's previous data is marked, and never hides an error", async (library, useSource) => {
    const { show, answer, fail } = await mount(useSource, { refreshError: 'silent' });
    await answer(1);
    const isMarked = way === 'Async' || library === 'SWR';
    expect([await show(2), screen.getByTestId('data').ariaBusy]).toEqual(
      isMarked ? ['1 wait', 'true'] : ['1', null],
    );
    expect([await fail('No'), await show(2)]).toEqual(['1 error', '1 error']);
    await show(3);
    expect([await answer(3), screen.getByTestId('data').ariaBusy]).toEqual(['3', null]);
  });

  test.each<[unknown, unknown]>([
    [new Set([1]), new Set([2])],
    [1n, 2n],
    [new URLSearchParams('a=1'), new URLSearchParams('a=2')],
    [{ tags: new Map([[1, 1]]) }, { tags: new Map([[1, 2]]) }],
    [new File([], 'a'), new File([], 'b')],
  ])('old data has a sign of the wait when %o changes', async (before, after) => {
    function useOwn({ id }: Props) {
      const [state, setState] = useState<AsyncSource>({ loading: true });
      useEffect(() => {
        queueMicrotask(() => setState((last) => ({ ...last, loading: true })));
        void ask().then((data) => setState({ data, loading: false }));
      }, [id]);
      return state;
    }
    const { show, answer } = await mount(useOwn, {}, before);
    expect([await answer(1), await show(after), await answer(2)]).toEqual(['1', '1 wait', '2']);
  });

  describe('Apollo', () => {
    const WORD = gql('{ word }');

    test('a skipped Suspense query is idle', async () => {
      const { first } = await mount(function useSource() {
        return useSuspenseQuery(WORD, skipToken);
      });
      expect(first).toBe('idle');
    });

    test("`null` under errorPolicy: 'ignore' is an error, and no data", async () => {
      const { first } = await mount(function useSource() {
        return useApolloQuery(WORD, { errorPolicy: 'ignore' });
      });
      expect(first).toBe('error');
    });

    test("version 3's partial data is no data", async () => {
      const { first } = await mount(() => ({
        data: { a: 1 },
        partial: true,
        loading: true,
        networkStatus: 1,
      }));
      expect(first).toBe('wait');
    });
  });

  test.each([
    [{ isPending: false }, 'idle'],
    [{ isPending: true }, 'wait'],
    [{ status: 'error' }, 'error'],
  ])('%j is read as: %s', async (source, expected) => {
    expect((await mount(() => source)).first).toBe(expected);
  });

  test.each([
    [undefined, 'Undefined'],
    [[{ data: 1 }, () => {}], 'Function'],
    [[['a'], false, undefined], 'Array'],
    [{ users: [], busy: true }, 'users, busy'],
    [Promise.resolve(), 'Promise'],
  ])('%j gets an error that says what a source needs', (source, got) => {
    const Live = make(() => source as AsyncSource, {});
    const ignore = (event: Event) => event.preventDefault();
    addEventListener('error', ignore);
    render(
      <ErrorBoundary>
        <Live id={1} />
      </ErrorBoundary>,
    );
    removeEventListener('error', ignore);
    takeConsole();
    expect(screen.getByRole('alert')).toMatchTextContent(
      `data, error, loading, isLoading, isPending, status. Got: ${got}.`,
    );
  });
});
