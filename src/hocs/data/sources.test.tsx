// The five states, as each real client goes through them: under `Async`, the HOC itself and passStates.
import {
  ApolloClient,
  gql,
  HttpLink,
  InMemoryCache,
  type ErrorPolicy,
  type TypedDocumentNode,
} from '@apollo/client';
import { ApolloProvider, useQuery as useApolloQuery } from '@apollo/client/react';
import { configureStore } from '@reduxjs/toolkit';
import { createApi, skipToken } from '@reduxjs/toolkit/query/react';
import {
  onlineManager,
  QueryClient,
  QueryClientProvider,
  useInfiniteQuery,
  useQuery,
} from '@tanstack/react-query';
import { act, cleanup, fireEvent, render, screen } from '@testing-library/react';
import { StrictMode, type ComponentType, type ReactNode } from 'react';
import { Provider } from 'react-redux';
import useSWR, { SWRConfig } from 'swr';
import useSWRInfinite from 'swr/infinite';
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { advance } from '../../../tools/testing/react.tsx';
import { withQuery } from '../../apollo/withQuery';
import {
  Async,
  compose,
  MeanwhileProvider,
  withAsync,
  withError,
  withLoading,
  type AsyncSource,
} from '../../index';

const POLL = 10_000;

/** The requests that wait for the test to answer them. */
const waiting: PromiseWithResolvers<string>[] = [];
function ask() {
  if (!onlineManager.isOnline()) return Promise.reject(new TypeError('Offline'));
  waiting.push(Promise.withResolvers());
  return waiting.at(-1)!.promise;
}

/** What the client's own hook offered in its last render. */
const offered: { refetch?: () => unknown; nextPage?: () => unknown } = {};

/** A source with the id 0 is turned off. */
type Props = { id: number };
interface Mode {
  poll?: number;
  paged?: true;
}
interface Client {
  Around: ComponentType<{ children: ReactNode }>;
  /** Its HOC, which injects `words`. */
  hoc: (options: object) => unknown;
  /** The same with `Async`, if the client has a hook. */
  inPlace?: (options: object) => ComponentType<Props>;
}

const through = (useSource: (props: Props) => AsyncSource, words: (data: never) => string[]) => ({
  hoc: (options: object) =>
    withAsync('words', useSource, {
      ...options,
      props: (data) => ({ words: words(data as never) }),
    }),
  inPlace: (options: object) =>
    function InPlace(props: Props) {
      return (
        <Async source={useSource(props)} {...options}>
          {(data) => <Form words={words(data as never)} />}
        </Async>
      );
    },
});
const listed = (data: string | string[] | { pages: string[] }) =>
  typeof data === 'object' && 'pages' in data ? data.pages : [data].flat();

function tanStack({ poll, paged }: Mode): Client {
  const client = new QueryClient({
    defaultOptions: { queries: { retry: false, refetchInterval: poll } },
  });
  function usePlain({ id }: Props) {
    const result = useQuery({ queryKey: [id], queryFn: ask, enabled: id > 0 });
    Object.assign(offered, { refetch: result.refetch });
    return result;
  }
  function usePaged({ id }: Props) {
    const result = useInfiniteQuery({
      queryKey: [id],
      queryFn: ask,
      initialPageParam: 0,
      getNextPageParam: (_, all) => all.length,
    });
    Object.assign(offered, { nextPage: result.fetchNextPage });
    return result;
  }
  return {
    Around: ({ children }) => <QueryClientProvider client={client}>{children}</QueryClientProvider>,
    ...through(paged ? usePaged : usePlain, listed),
  };
}

function swr({ poll, paged }: Mode): Client {
  const value = {
    provider: () => new Map(),
    shouldRetryOnError: false,
    dedupingInterval: 0,
    refreshInterval: poll,
  };
  function usePlain({ id }: Props) {
    const result = useSWR(id ? [id] : null, ask);
    Object.assign(offered, { refetch: result.mutate });
    return result;
  }
  function usePaged({ id }: Props) {
    const result = useSWRInfinite((page) => [id, page], ask, { revalidateFirstPage: false });
    Object.assign(offered, { nextPage: () => result.setSize(2) });
    return result;
  }
  return {
    Around: ({ children }) => <SWRConfig value={value}>{children}</SWRConfig>,
    ...through(paged ? usePaged : usePlain, listed),
  };
}

function rtk({ poll, paged }: Mode): Client {
  const api = createApi({
    baseQuery: () =>
      ask().then(
        (data) => ({ data }),
        ({ message }) => ({ error: { status: 500, error: message } }),
      ),
    refetchOnMountOrArgChange: true,
    endpoints: (build) => ({
      plain: build.query<string, number>({ query: String }),
      paged: build.infiniteQuery<string, number, number>({
        query: String,
        infiniteQueryOptions: { initialPageParam: 0, getNextPageParam: (_, all) => all.length },
      }),
    }),
  });
  const store = configureStore({
    reducer: { api: api.reducer },
    middleware: (usual) =>
      usual({ immutableCheck: false, serializableCheck: false }).concat(api.middleware),
  });
  function usePlain({ id }: Props) {
    const result = api.usePlainQuery(id || skipToken, { pollingInterval: poll });
    Object.assign(offered, { refetch: result.refetch });
    return result;
  }
  function usePaged({ id }: Props) {
    const result = api.usePagedInfiniteQuery(id);
    Object.assign(offered, { nextPage: result.fetchNextPage });
    return result;
  }
  return {
    Around: ({ children }) => <Provider store={store}>{children}</Provider>,
    ...through(paged ? usePaged : usePlain, listed),
  };
}

type Words = { words: string[] };
const WORDS: TypedDocumentNode<Words, Props & { page?: number }> = gql(
  'query Words($id: Int!, $page: Int) { words(id: $id, page: $page) }',
);
const secondPage = {
  variables: { page: 2 },
  updateQuery: (before: Words, { fetchMoreResult }: { fetchMoreResult: Words }) => ({
    words: [...before.words, ...fetchMoreResult.words],
  }),
};

const apollo =
  (hoc: 'withAsync' | 'withQuery', errorPolicy?: ErrorPolicy) =>
  ({ poll }: Mode): Client => {
    const client = new ApolloClient({
      cache: new InMemoryCache(),
      // Not a real `Response`, whose body arrives in a task that no fake clock waits for.
      link: new HttpLink({
        fetch: async () => {
          const body = JSON.stringify({ data: { words: [await ask()] } });
          return Object.assign(new Response(), { text: async () => body });
        },
      }),
      devtools: { enabled: false },
    });
    Object.assign(offered, { refetch: () => client.refetchQueries({ include: 'active' }) });
    const shared = { errorPolicy, pollInterval: poll, fetchPolicy: 'cache-and-network' } as const;
    function useSource({ id }: Props) {
      const result = useApolloQuery(WORDS, { ...shared, variables: { id }, skip: !id });
      Object.assign(offered, { nextPage: () => result.fetchMore(secondPage) });
      return result;
    }
    return {
      Around: ({ children }) => <ApolloProvider client={client}>{children}</ApolloProvider>,
      ...(hoc === 'withAsync'
        ? through(useSource, ({ words }: Words) => words)
        : {
            hoc: (options: object) =>
              withQuery('words', WORDS, {
                ...options,
                ...shared,
                variables: ({ id }: Props) => ({ id }),
                skip: ({ id }: Props) => !id,
                props(data, _, { fetchMore }) {
                  Object.assign(offered, { nextPage: () => fetchMore(secondPage) });
                  return data;
                },
              }),
          }),
    };
  };

const clients: Record<string, (mode: Mode) => Client> = {
  'TanStack Query': tanStack,
  SWR: swr,
  'RTK Query': rtk,
  Apollo: apollo('withAsync'),
  "Apollo with errorPolicy 'all'": apollo('withAsync', 'all'),
  withQuery: apollo('withQuery'),
  "withQuery with errorPolicy 'all'": apollo('withQuery', 'all'),
  "withQuery with errorPolicy 'ignore'": apollo('withQuery', 'ignore'),
};

/** What shows. A client that is named in a list does what is said there, and not what comes first. */
type Shows = string | [usual: string, clients: RegExp, theirs: string];
type Step = [action: string, shows: Shows];

const loaded: Step[] = [
  ['key 1', 'spinner'],
  ['answer a', 'a'],
];
const failed: Step[] = [
  ['key 1', 'spinner'],
  ['fail', 'error'],
];
const stale: Step[] = [...loaded, ['refetch', 'a'], ['fail', 'a error']];

interface Row extends Mode {
  steps: Step[];
  options?: object;
  /** The clients that cannot be brought into this state. */
  not?: RegExp;
}

const table: Record<string, Row> = {
  'first load': { steps: loaded },
  'first load fails, and is retried': {
    steps: [
      ...failed,
      ['retry', 'spinner'],
      ['fail', 'error'],
      ['retry', 'spinner'],
      ['answer a', 'a'],
    ],
  },
  'the error stays through background attempts': {
    steps: [
      ...failed,
      ['refetch', 'error'],
      ['fail', 'error'],
      ['refetch', 'error'],
      ['answer a', 'a'],
    ],
  },
  idle: { steps: [['key 0', 'idle'], ...loaded, ['key 0', 'idle']] },
  offline: {
    steps: [
      ['offline', ''],
      ['key 1', ['error', /TanStack/, 'spinner']],
      ['online', ['error', /TanStack/, 'spinner']],
    ],
  },
  'offline with data': {
    steps: [...loaded, ['offline', 'a'], ['refetch', ['a error', /TanStack/, 'a']]],
  },
  cached: { steps: [...loaded, ['remount', 'a'], ['answer b', 'b']] },
  'the check of cached data fails': { steps: [...loaded, ['remount', 'a'], ['fail', 'a error']] },
  refetch: { steps: [...loaded, ['refetch', 'a'], ['answer b', 'b']] },
  'a refetch fails, and is retried': {
    steps: [
      ...stale,
      ['retry', 'a error trying'],
      ['fail', 'a error'],
      ['retry', 'a error trying'],
      ['answer b', 'b'],
    ],
  },
  'the error of a refetch stays until an attempt succeeds': {
    steps: [...stale, ['refetch', 'a error'], ['answer a', 'a']],
  },
  "refreshError: 'replace'": {
    options: { refreshError: 'replace' },
    steps: [
      ...loaded,
      ['refetch', 'a'],
      ['fail', 'error'],
      ['retry', 'spinner'],
      ['answer b', 'b'],
    ],
  },
  "refreshError: 'silent'": {
    options: { refreshError: 'silent' },
    steps: [...loaded, ['refetch', 'a'], ['fail', 'a']],
  },
  poll: {
    poll: POLL,
    steps: [...loaded, ['poll', 'a'], ['answer b', 'b'], ['poll', 'b'], ['fail', 'b error']],
  },
  // SWR stops polling at an error.
  'a poll after one that failed': {
    poll: POLL,
    not: /SWR/,
    steps: [...loaded, ['poll', 'a'], ['fail', 'a error'], ['poll', 'a error'], ['answer b', 'b']],
  },
  'next page': { paged: true, steps: [...loaded, ['next', 'a'], ['answer b', 'a,b']] },
  // Apollo's hook never learns that a page failed.
  'a next page fails': {
    paged: true,
    steps: [...loaded, ['next', 'a'], ['fail', ['a error', /Apollo/, 'a']]],
  },
  'the retry asks for the page that failed': {
    paged: true,
    not: /Apollo/,
    steps: [
      ...loaded,
      ['next', 'a'],
      ['fail', 'a error'],
      ['retry', 'a error trying'],
      ['answer all b', 'a,b'],
    ],
  },
  // RTK Query's `data` is the last key's until the next one arrives.
  'a change of key': {
    steps: [...loaded, ['key 2', ['spinner', /RTK/, 'a']], ['answer b', 'b'], ['key 1', 'a']],
  },
  'the next key fails': {
    steps: [
      ...loaded,
      ['key 2', ['spinner', /RTK/, 'a']],
      ['fail', 'error'],
      ['retry', 'spinner'],
      ['answer b', 'b'],
    ],
  },
  'an error is not carried to the next key': {
    steps: [...failed, ['key 2', 'spinner'], ['answer b', 'b']],
  },
  'nor is the error of a refetch': {
    steps: [...stale, ['key 2', ['spinner', /RTK/, 'a']], ['answer b', 'b']],
  },
};

const Form = ({ words }: Words) => <input aria-label={words.join()} />;
const field = () => screen.queryByRole<HTMLInputElement>('textbox');

function onScreen() {
  const [alert, spinner] = [screen.queryByRole('alert'), screen.queryByRole('progressbar')];
  const wait = spinner && (alert?.contains(spinner) ? 'trying' : 'spinner');
  const parts = [field()?.ariaLabel, alert && 'error', wait, screen.queryByText('idle') && 'idle'];
  return parts.filter(Boolean).join(' ');
}

async function settle() {
  for (let turn = 0; turn < 3; turn++) await advance(20);
}

beforeEach(() => {
  vi.useFakeTimers({
    toFake: [
      'setTimeout',
      'clearTimeout',
      'setInterval',
      'clearInterval',
      'requestAnimationFrame',
      'Date',
    ],
  });
  waiting.length = 0;
});

afterEach(() => {
  cleanup();
  onlineManager.setOnline(true);
});

describe.each(Object.entries(clients))('%s', (name, makeClient) => {
  const rows = Object.entries(table).filter(([, { not }]) => !not?.test(name));

  const ways = ['the HOC', 'passStates', ...(name.startsWith('withQuery') ? [] : ['Async'])];
  describe.each(ways)('%s', (way) => {
    const passStates = way === 'passStates';
    test.each(rows)('%s', async (_, { steps, options, ...mode }) => {
      const { Around, hoc, inPlace } = makeClient(mode);
      const hocs = [
        hoc({ idleFallback: 'idle', passStates, ...options }),
        ...(passStates ? [withLoading, withError] : []),
      ];
      const Live =
        way === 'Async'
          ? inPlace!({ idleFallback: 'idle', ...options })
          : (compose(...(hocs as [])) as (Inner: unknown) => ComponentType<Props>)(Form);
      const { rerender } = render(null, {
        wrapper: ({ children }) => (
          <Around>
            <StrictMode>
              <MeanwhileProvider delay={0} minDuration={0}>
                {children}
              </MeanwhileProvider>
            </StrictMode>
          </Around>
        ),
      });
      function answered() {
        expect(waiting).not.toEqual([]);
        return waiting.splice(0);
      }
      const inBackground = (start?: () => unknown) =>
        void Promise.resolve(start!()).catch(() => {});
      const actions: Record<string, (word: string) => unknown> = {
        key: (id) => rerender(<Live id={Number(id)} />),
        remount: () => rerender(<Live key="again" id={1} />),
        answer: (word) => answered().forEach(({ resolve }) => resolve(word)),
        fail: () => answered().forEach(({ reject }) => reject(new Error('Down'))),
        retry: () => fireEvent.click(screen.getByRole('button')),
        refetch: () => inBackground(offered.refetch),
        next: () => inBackground(offered.nextPage),
        poll: () => vi.advanceTimersByTime(POLL),
        offline: () => onlineManager.setOnline(false),
        online: () => onlineManager.setOnline(true),
      };

      for (const [index, [action, shows]] of steps.entries()) {
        const [verb, ...words] = action.split(' ');
        const before = field();
        do {
          act(() => void actions[verb!]!(words.at(-1)!));
          await settle();
        } while (words[0] === 'all' && waiting.length > 0);
        let expected = typeof shows === 'string' ? shows : shows[shows[1].test(name) ? 2 : 0];
        // Over the last key's data, which RTK Query keeps, only `Async` shows a spinner.
        if (way === 'Async' && name === 'RTK Query' && action === 'key 2' && expected === 'a')
          expected = 'a spinner';
        expect(onScreen(), `step ${index}, ${action}`).toBe(expected);
        const isKept = !before || !field() || /key|remount/.test(action) || field() === before;
        expect(isKept, `the form outlives step ${index}, ${action}`).toBe(true);
      }
    });
  });
});

test.each(Object.entries(clients))(
  '%s: the retry of passStates leaves an idle source out',
  async (_, makeClient) => {
    const { Around, hoc } = makeClient({});
    const reloadOther = vi.fn();
    const other = withAsync('other', () => ({ data: 1, retry: reloadOther }), { passStates: true });
    const Live = (
      compose(...([other, hoc({ passStates: true })] as never as [])) as (
        Inner: unknown,
      ) => ComponentType<Props>
    )(({ retry }: { retry: () => void }) => <button onClick={retry}>Reload</button>);
    render(<Live id={0} />, { wrapper: Around });
    fireEvent.click(screen.getByRole('button'));
    await settle();
    expect([reloadOther.mock.calls.length, waiting]).toEqual([1, []]);
  },
);
