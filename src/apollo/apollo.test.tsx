// What Apollo does in each case is as its guide "Handling operation errors" describes.
import { ApolloClient, gql, HttpLink, InMemoryCache, type TypedDocumentNode } from '@apollo/client';
import { ApolloProvider, useQuery } from '@apollo/client/react';
import { act, fireEvent, render, screen, waitFor } from '@testing-library/react';
import { buildSchema, graphql } from 'graphql';
import { StrictMode, type ReactNode } from 'react';
import { describe, expect, test, vi } from 'vitest';
import { useStoreOf } from '../../stories/guides/snippets/sessions.tsx';
import { takeConsole } from '../../tools/testing/quietConsole.ts';
import { Show, shown } from '../../tools/testing/react.tsx';
import { AuthProvider, withAsync, withAuth } from '../index';
import { withMutation, withQuery, type Mutate, type QueryControls } from './index';

const schema = buildSchema(
  'type Query { words(count: Int!): [String!]!, extra: String } type Mutation { save(word: String!): String! }',
);
const WORDS: TypedDocumentNode<{ words: string[]; extra: string | null }, { count: number }> = gql(
  'query Words($count: Int!) { words(count: $count) extra }',
);
const SAVE: TypedDocumentNode<{ save: string }, { word: string }> = gql(
  'mutation Save($word: String!) { save(word: $word) }',
);
const variables = ({ count }: { count: number }) => ({ count });
const Words = withQuery('data', WORDS, { variables, delay: 0, minDuration: 0 })(Show);
const fail = () => Promise.reject(new Error('Resolver failed'));

function backend(resolvers: object = {}, watchQuery: object = {}) {
  const rootValue = {
    words: ({ count }: { count: number }) => Array(count).fill('a'),
    extra: 'x',
    save: ({ word }: { word: string }) => word,
    ...resolvers,
  };
  const fetch = vi.fn(async (_: unknown, init?: RequestInit) => {
    const { query, variables: variableValues } = JSON.parse(init?.body as string);
    return Response.json(await graphql({ schema, source: query, variableValues, rootValue }));
  });
  const client = new ApolloClient({
    cache: new InMemoryCache(),
    link: new HttpLink({ fetch }),
    defaultOptions: { watchQuery },
    devtools: { enabled: false },
  });
  const wrapper = ({ children }: { children: ReactNode }) => (
    <StrictMode>
      <ApolloProvider client={client}>{children}</ApolloProvider>
    </StrictMode>
  );
  return { fetch, client, wrapper };
}

const expectShown = (props: object) => waitFor(() => expect(shown()).toMatchObject(props));

test('changed variables load again, an empty list is a result, and the cache answers at once', async () => {
  const { fetch, wrapper } = backend();
  const { rerender } = render(<Words count={1} />, { wrapper });
  await expectShown({ data: { words: ['a'] } });
  rerender(<Words count={0} />);
  expect(screen.getByRole('progressbar')).toBeVisible();
  await expectShown({ data: { words: [] } });
  rerender(<Words count={1} />);
  expect(shown()).toMatchObject({ data: { words: ['a'] } });
  expect(fetch).toHaveBeenCalledTimes(2);
});

test('a network error shows, and a retry recovers', async () => {
  const { fetch, wrapper } = backend();
  fetch.mockRejectedValueOnce(new TypeError('Failed to fetch'));
  render(<Words count={1} />, { wrapper });
  expect(await screen.findByRole('alert')).toMatchTextContent('Failed to fetch');
  fireEvent.click(screen.getByRole('button'));
  await expectShown({ data: { words: ['a'] } });
});

test('by default, a GraphQL error wins over partial data', async () => {
  render(<Words count={1} />, backend({ extra: fail }));
  expect(await screen.findByRole('alert')).toMatchTextContent('Resolver failed');
});

test("with errorPolicy 'all', partial data comes with its error", async () => {
  const Partial = withQuery('data', WORDS, { variables, errorPolicy: 'all' })(
    ({ data, dataError }: { data: object; dataError?: Error }) => (
      <Show data={data} why={dataError?.message} />
    ),
  );
  render(<Partial count={1} />, backend({ extra: fail }));
  await expectShown({ data: { words: ['a'], extra: null }, why: 'Resolver failed' });
});

test.each(['all', 'ignore'] as const)(
  'with errorPolicy %s, an answer with no data at all is still an error',
  async (errorPolicy) => {
    const Nothing = withQuery('data', WORDS, { variables, errorPolicy })(Show);
    render(<Nothing count={1} />, backend({ words: fail }));
    expect(await screen.findByRole('alert')).toMatchTextContent('Resolver failed');
  },
);

test('data stays on screen while it is fetched again', async () => {
  const { fetch, client, wrapper } = backend();
  render(<Words count={1} />, { wrapper });
  await expectShown({ count: 1 });
  const content = screen.getByTestId('shown');
  await act(() => client.refetchQueries({ include: 'active' }));
  expect(fetch).toHaveBeenCalledTimes(2);
  expect(screen.getByTestId('shown')).toBe(content);
});

test("with errorPolicy 'ignore', its own or the client's, data comes alone and a network failure has its cause", async () => {
  const Own = withQuery('data', WORDS, { variables, errorPolicy: 'ignore' })(Show);
  for (const [Ignoring, defaults] of [
    [Own, {}],
    [Words, { errorPolicy: 'ignore' }],
  ] as const) {
    const { fetch, wrapper } = backend({ extra: fail }, defaults);
    fetch.mockRejectedValueOnce(new TypeError('Failed to fetch'));
    const { unmount } = render(<Ignoring count={1} />, { wrapper });
    expect(await screen.findByRole('alert')).toMatchTextContent('Failed to fetch');
    fireEvent.click(screen.getByRole('button'));
    await expectShown({ data: { words: ['a'], extra: null } });
    expect(screen.queryByRole('alert')).toBeNull();
    unmount();
  }
});

test("partial data from the client's default is not shown as the whole", async () => {
  const { client, wrapper } = backend({}, { returnPartialData: true });
  client.writeQuery({ query: gql('{ extra }'), data: { extra: 'x' } });
  render(<Words count={1} />, { wrapper });
  expect(shown()).toBeUndefined();
  await expectShown({ data: { words: ['a'], extra: 'x' } });
});

test('a cache-only miss is idle until the cache has the data', async () => {
  const Cached = withQuery('data', WORDS, {
    variables,
    fetchPolicy: 'cache-only',
    idleFallback: 'Not here',
  })(Show);
  const { client, fetch, wrapper } = backend();
  const { container } = render(<Cached count={1} />, { wrapper });
  expect([container.textContent, fetch.mock.calls]).toEqual(['Not here', []]);
  await act(() => client.query({ query: WORDS, variables: { count: 1 } }));
  await expectShown({ data: { words: ['a'] } });
});

test('an answer with neither data nor errors says so', async () => {
  const { fetch, wrapper } = backend();
  fetch.mockResolvedValueOnce(Response.json({ data: null }));
  render(<Words count={1} />, { wrapper });
  expect(await screen.findByRole('alert')).toMatchTextContent('answered with no data');
  // Apollo logs that it has nothing to write to its cache.
  expect(takeConsole()).not.toEqual([]);
});

test('`skip` asks nothing and reads no variables, and `context` reaches the link', async () => {
  type Props = { order?: { count: number } };
  const Ordered = withQuery('data', WORDS, {
    skip: ({ order }: Props) => !order,
    variables: ({ order }) => ({ count: order!.count }),
    context: ({ order }) => ({ headers: { 'x-count': `${order!.count}` } }),
  })(Show);
  const { fetch, wrapper } = backend();
  const { container, rerender } = render(<Ordered />, { wrapper });
  expect([container.innerHTML, fetch.mock.calls]).toEqual(['', []]);
  rerender(<Ordered order={{ count: 2 }} />);
  await expectShown({ data: { words: ['a', 'a'] } });
  expect(fetch.mock.lastCall![1]!.headers).toMatchObject({ 'x-count': '2' });
});

test('`refetch` keeps its identity, takes variables, and works as an event handler', async () => {
  type Refetch = QueryControls<unknown, { count: number }>['refetch'];
  const Inner = vi.fn(({ words, refetch }: { words: string[]; refetch: Refetch }) => (
    <button onClick={refetch as () => void}>{words.join()}</button>
  ));
  const Live = withQuery('data', WORDS, {
    variables,
    props: ({ words }, _, { refetch }) => ({ words, refetch }),
  })(Inner);
  const { fetch, wrapper } = backend();
  render(<Live count={1} />, { wrapper });
  fireEvent.click(await screen.findByRole('button', { name: 'a' }));
  await waitFor(() => expect(fetch).toHaveBeenCalledTimes(2));
  const { refetch } = Inner.mock.lastCall![0];
  await act(() => refetch({ count: 2 }));
  await screen.findByRole('button', { name: 'a,a' });
  expect(Inner.mock.lastCall![0].refetch).toBe(refetch);
});

test("the next user never gets the last one's answer from the cache, and then has a cache again", async () => {
  let id = 1;
  const { fetch, wrapper } = backend({ extra: () => `of ${id}` });
  const seen = new Set<string>();
  const Mine = withQuery('data', WORDS, { variables })(({
    data,
  }: {
    data: { extra: string | null };
  }) => {
    seen.add(`${data.extra} for ${id}`);
    return <Show extra={data.extra} />;
  });
  const { rerender } = render(null, { wrapper });
  const show = (count: number, key = 0) =>
    rerender(
      <AuthProvider user={{ id }}>
        <Mine key={key} count={count} />
      </AuthProvider>,
    );
  for (id of [1, 2]) {
    for (const count of [1, 2]) {
      show(count, count);
      await expectShown({ extra: `of ${id}` });
    }
  }
  show(1, 3);
  expect(shown()).toEqual({ extra: 'of 2' });
  expect([[...seen], fetch.mock.calls.length]).toEqual([['of 1 for 1', 'of 2 for 2'], 4]);
});

describe.each<[string, { errorPolicy?: 'all'; keepMounted?: 'live' }]>([
  ['by default', {}],
  ["with errorPolicy 'all'", { errorPolicy: 'all' }],
  ["with keepMounted: 'live'", { keepMounted: 'live' }],
])('%s', (_, { errorPolicy, keepMounted }) => {
  const Extra = ({ data }: { data: { extra: string | null } }) => <Show extra={data.extra} />;
  function useWords() {
    return useQuery(WORDS, { variables: { count: 1 }, errorPolicy: errorPolicy as 'none' });
  }
  const ways = Object.entries({
    withQuery: withQuery('data', WORDS, { variables: { count: 1 }, errorPolicy, keepMounted })(
      Extra,
    ),
    withAsync: withAsync('data', useWords, { keepMounted })(Extra),
  });

  test.each(ways)(
    "%s: after resetStore, a 401 leaves nothing of the last user's",
    async (__, Mine) => {
      for (const hasFailedBefore of [false, true]) {
        const { fetch, client, wrapper } = backend();
        const { unmount } = render(<Mine />, { wrapper });
        await expectShown({ extra: 'x' });
        fetch.mockImplementation(async () => new Response(null, { status: 401 }));
        if (hasFailedBefore)
          await act(() => client.refetchQueries({ include: 'active' }).catch(() => {}));
        expect(shown()).toEqual({ extra: 'x' });
        await act(() => client.resetStore().catch(() => {}));
        await waitFor(() =>
          expect([shown(), screen.getByRole('alert').textContent]).toEqual([
            undefined,
            expect.stringContaining('401'),
          ]),
        );
        unmount();
      }
    },
  );

  test.each(ways)(
    "%s: the guide's clearStore gives the next user their own data",
    async (__, Mine) => {
      let id = 'a';
      const { wrapper } = backend({ extra: () => `of ${id}` });
      function App({ user }: { user: string }) {
        useStoreOf(user);
        return (
          <AuthProvider user={{ id: user }}>
            <Mine />
          </AuthProvider>
        );
      }
      const { rerender } = render(null, { wrapper });
      for (id of ['a', 'b', 'a']) {
        rerender(<App user={id} />);
        await expectShown({ extra: `of ${id}` });
        expect(screen.queryByRole('alert')).toBeNull();
      }
    },
  );
});

test.each(['network-only', 'no-cache'] as const)(
  'a %s form outlives a failed check of the session',
  async (fetchPolicy) => {
    const Form = withAuth(
      withQuery('data', WORDS, { variables, fetchPolicy, delay: 0 })(() => <input />),
    );
    const { rerender } = render(null, backend());
    const show = (error?: string) =>
      rerender(
        <AuthProvider user={{ id: 1 }} error={error}>
          <Form count={1} />
        </AuthProvider>,
      );
    show();
    const field = await screen.findByRole('textbox');
    for (const error of ['Down', undefined]) {
      show(error);
      // Apollo lets go of a query one timer after its last listener has left.
      await act(() => new Promise((resolve) => setTimeout(resolve)));
    }
    expect(await screen.findByRole('textbox')).toBe(field);
  },
);

test('a mutation resolves with its data; a failed one rejects, and leaves the component in place', async () => {
  const { fetch, wrapper } = backend({ save: vi.fn(fail).mockResolvedValueOnce('done' as never) });
  const Form = vi.fn((_: { save: Mutate<{ save: string }, { word: string }> }) => <input />);
  const Saving = withMutation('save', SAVE, ({ onSaved }: { onSaved: () => void }) => ({
    update: onSaved,
  }))(Form);
  const onSaved = vi.fn();
  render(<Saving onSaved={onSaved} />, { wrapper });
  const [input, { save }] = [screen.getByRole('textbox'), Form.mock.lastCall![0]];

  await act(() => expect(save({ word: 'a' })).resolves.toEqual({ save: 'done' }));
  await act(() => expect(save({ word: 'b' })).rejects.toThrow('Resolver failed'));
  fetch.mockResolvedValueOnce(new Response(null, { status: 503 }));
  await act(() => expect(save({ word: 'c' })).rejects.toThrow('503'));
  expect(onSaved).toHaveBeenCalledOnce();
  expect([screen.getByRole('textbox'), Form.mock.lastCall![0].save]).toEqual([input, save]);
});

test('a plain string in place of a document says what to do', () => {
  expect(() => withQuery('data', '{ extra }' as never)).toThrow(
    'withQuery needs a query made with gql',
  );
});
