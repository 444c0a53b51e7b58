// What Apollo does in each case is as its guide "Handling operation errors" describes.
import { ApolloClient, gql, HttpLink, InMemoryCache, type TypedDocumentNode } from '@apollo/client';
import { ApolloProvider } from '@apollo/client/react';
import { act, fireEvent, render, screen, waitFor } from '@testing-library/react';
import { buildSchema, graphql } from 'graphql';
import { StrictMode, type ReactNode } from 'react';
import { expect, test, vi } from 'vitest';
import { Show, shown } from '../../tools/testing/react.tsx';
import { withMutation, withQuery, type Mutate } from './index';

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

function backend(resolvers: object = {}) {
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
    expect(await screen.findByRole('alert')).toMatchTextContent(/Resolver failed|no data/);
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
