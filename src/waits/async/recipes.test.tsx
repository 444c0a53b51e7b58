// Each recipe of the guide "Showing a query", with its real library: a failure, a retry, then the data.
import { ApolloClient, HttpLink, InMemoryCache } from '@apollo/client';
import { ApolloProvider } from '@apollo/client/react';
import { configureStore } from '@reduxjs/toolkit';
import { QueryClient, QueryClientProvider } from '@tanstack/react-query';
import { fireEvent, render, screen } from '@testing-library/react';
import { Provider } from 'react-redux';
import { SWRConfig } from 'swr';
import { expect, onTestFinished, test, vi } from 'vitest';
import * as guide from '../../../stories/guides/snippets/queries.tsx';
import { takeConsole } from '../../../tools/testing/quietConsole.ts';

const { api, ...recipes } = guide;
const users = [{ __typename: 'User', id: 1, name: 'Ada', email: 'ada@example.com' }];

test.each(Object.entries(recipes))('%s', async (name, Recipe) => {
  let isDown = true;
  vi.stubGlobal('fetch', async (request: Request | string) => {
    const url = typeof request === 'string' ? request : request.url;
    if (isDown) return Response.json({ message: 'Locked' }, { status: 503 });
    return Response.json(
      url.endsWith('graphql')
        ? { data: { users } }
        : url.endsWith('/team')
          ? { title: 'Design' }
          : users,
    );
  });
  const ignore = (event: Event) => event.preventDefault();
  addEventListener('error', ignore);
  onTestFinished(() => {
    vi.unstubAllGlobals();
    removeEventListener('error', ignore);
  });

  const queries = { retry: false, throwOnError: name === 'DespiteThrowOnError' };
  const apollo = new ApolloClient({
    cache: new InMemoryCache(),
    link: new HttpLink(),
    devtools: { enabled: false },
  });
  const store = configureStore({
    reducer: { api: api.reducer },
    middleware: (usual) =>
      usual({ immutableCheck: false, serializableCheck: false }).concat(api.middleware),
  });
  render(
    <QueryClientProvider client={new QueryClient({ defaultOptions: { queries } })}>
      <SWRConfig value={{ provider: () => new Map(), shouldRetryOnError: false }}>
        <ApolloProvider client={apollo}>
          <Provider store={store}>
            <Recipe />
          </Provider>
        </ApolloProvider>
      </SWRConfig>
    </QueryClientProvider>,
  );

  const patience = { timeout: 10_000 };
  expect(await screen.findByRole('alert', {}, patience)).toMatchTextContent(/503|Locked/);
  // React logs what a boundary catches.
  if (name === 'UsersPage') takeConsole();
  isDown = false;
  fireEvent.click(
    screen.getByRole('button', { name: name === 'App' ? 'Noch einmal' : 'Try again' }),
  );
  await screen.findByText('Ada', {}, patience);
  expect(screen.queryByRole('alert')).toBeNull();
});
