// A load that failed offline says so, and goes again once when the network is back.
import { ApolloClient, gql, HttpLink, InMemoryCache } from '@apollo/client';
import { useQuery as useApolloQuery } from '@apollo/client/react';
import { configureStore } from '@reduxjs/toolkit';
import { createApi, setupListeners } from '@reduxjs/toolkit/query/react';
import { QueryClient, useMutation, useQuery } from '@tanstack/react-query';
import { act, fireEvent, render, screen } from '@testing-library/react';
import { StrictMode, useEffect, type FC, type ReactNode } from 'react';
import { Provider } from 'react-redux';
import useSWR from 'swr';
import { beforeEach, describe, expect, onTestFinished, test, vi } from 'vitest';
import { setOnline } from '../../../tools/testing/network.ts';
import { takeConsole } from '../../../tools/testing/quietConsole.ts';
import { advance, fakeClock, pass } from '../../../tools/testing/react.tsx';
import {
  Async,
  AsyncBoundary,
  Authorized,
  AuthProvider,
  compose,
  ErrorBoundary,
  ErrorMessage,
  MeanwhileProvider,
  Placeholder,
  retryableLazy,
  useAsync,
  useData,
  withData,
  withError,
  withErrorBoundary,
  withLoading,
  withSuspense,
  type AsyncSource,
  type ErrorMessageProps,
} from '../../index';

type Ask = () => Promise<string>;
const View = (_: { data?: unknown }) => <p>Content</p>;

function through(useSource: () => AsyncSource): ReactNode {
  const Page = () => <Async source={useSource()}>{() => <View />}</Async>;
  return <Page />;
}

function mountedClient() {
  const client = new QueryClient({ defaultOptions: { queries: { retry: false } } });
  client.mount();
  onTestFinished(() => client.unmount());
  return client;
}

function tanStack(queryFn: Ask, refetchOnReconnect: boolean) {
  const client = mountedClient();
  return through(() =>
    useQuery({ queryKey: [], queryFn, networkMode: 'always', refetchOnReconnect }, client),
  );
}

function swr(ask: Ask, revalidateOnReconnect: boolean) {
  const key = crypto.randomUUID();
  return through(() => useSWR(key, ask, { shouldRetryOnError: false, revalidateOnReconnect }));
}

function rtk(ask: Ask, refetchOnReconnect: boolean) {
  const baseQuery = () =>
    ask().then(
      (data) => ({ data }),
      (error) => ({ error: { status: 'FETCH_ERROR', error: String(error) } }),
    );
  const api = createApi({
    baseQuery,
    refetchOnReconnect,
    endpoints: (build) => ({ text: build.query<string, void>({ query: () => '' }) }),
  });
  const store = configureStore({
    reducer: { api: api.reducer },
    middleware: (usual) => usual().concat(api.middleware),
    enhancers: (usual) => usual({ autoBatch: false }),
  });
  onTestFinished(setupListeners(store.dispatch));
  return <Provider store={store}>{through(() => api.useTextQuery())}</Provider>;
}

const lazyView = (ask: Ask) => retryableLazy(() => ask().then(() => ({ default: View })));
const element = (Page: FC) => <Page />;

const loads: Record<string, (ask: Ask) => ReactNode> = {
  useData: (load) =>
    through(function useLoad() {
      return useData({ load });
    }),
  withData: (load) => element(withData('data', { load })(View)),
  passStates: (load) =>
    element(compose(withData('data', { load, passStates: true }), withLoading, withError)(View)),
  useAsync: (load) =>
    element(function Select() {
      const result = useAsync(useData({ load }));
      return result.status === 'error' ? <ErrorMessage {...result} /> : result.data && <View />;
    }),
  'TanStack Query that reloads by itself': (ask) => tanStack(ask, true),
  'TanStack Query that does not': (ask) => tanStack(ask, false),
  'SWR that reloads by itself': (ask) => swr(ask, true),
  'SWR that does not': (ask) => swr(ask, false),
  'RTK Query that reloads by itself': (ask) => rtk(ask, true),
  'RTK Query that does not': (ask) => rtk(ask, false),
  Apollo(ask) {
    const headers = new Headers({ 'content-type': 'application/json' });
    const fetch = () =>
      ask().then(
        (text) =>
          ({
            status: 200,
            headers,
            text: async () => JSON.stringify({ data: { text } }),
          }) as Response,
      );
    const client = new ApolloClient({
      cache: new InMemoryCache(),
      link: new HttpLink({ fetch }),
      devtools: { enabled: false },
    });
    return through(() =>
      useApolloQuery(
        gql`
          query Text {
            text
          }
        `,
        { client },
      ),
    );
  },
  AsyncBoundary: (ask) => <AsyncBoundary>{element(lazyView(ask))}</AsyncBoundary>,
  'withErrorBoundary and withSuspense': (ask) =>
    element(compose(withErrorBoundary, withSuspense)(lazyView(ask))),
  'two guards': (load) =>
    element(function Session() {
      const { data, ...session } = useData({ load });
      return (
        <AuthProvider user={data ? { id: 1 } : null} {...session}>
          <Authorized>
            <View />
          </Authorized>
          <Authorized />
        </AuthProvider>
      );
    }),
};

/** A server that takes 150 ms. Offline, a request fails at once. */
function server(failure: unknown = new TypeError('Failed to fetch')) {
  const state = { isBroken: false };
  const ask = vi.fn(async () => {
    if (!navigator.onLine) throw failure;
    await new Promise((resolve) => setTimeout(resolve, 150));
    if (state.isBroken) throw new Error('Broken');
    return 'text';
  });
  return Object.assign(state, { ask });
}

const alert = () => screen.getAllByRole('alert')[0]!.textContent;

/** React 19 holds a fallback back by the real clock, and logs what a boundary catches. */
async function settle() {
  await pass(1500);
  takeConsole();
}

beforeEach(fakeClock);

describe.each(Object.entries(loads))('%s', (_, make) => {
  test('says that it is offline, and loads once when the network is back', async () => {
    const { ask } = server();
    await setOnline(false);
    render(make(ask), { wrapper: StrictMode });
    await settle();
    expect(alert()).toBe('Something went wrong You are offline.Try again');
    ask.mockClear();
    await setOnline(true);
    await settle();
    expect(screen.getByText('Content')).toBeVisible();
    expect(ask).toHaveBeenCalledTimes(1);
  });

  test('shows the real reason if that fails too, and stops', async () => {
    const backend = server();
    await setOnline(false);
    render(make(backend.ask));
    await settle();
    backend.ask.mockClear();
    backend.isBroken = true;
    await setOnline(true);
    await settle();
    expect(alert()).toContain('Broken');
    expect(alert()).not.toContain('offline');
    expect(backend.ask).toHaveBeenCalledTimes(1);
  });
});

test.each(['useData', 'AsyncBoundary', 'two guards'])(
  '%s does not repeat what failed online',
  async (name) => {
    const backend = Object.assign(server(), { isBroken: true });
    render(loads[name]!(backend.ask));
    await settle();
    await setOnline(false);
    await setOnline(true);
    await settle();
    expect(backend.ask).toHaveBeenCalledTimes(1);
    expect(alert()).toContain('Broken');
  },
);

test.each(['useData', 'AsyncBoundary'])(
  "%s keeps the app's own message, and loads again",
  async (name) => {
    const { ask } = server(new Error('Download failed.'));
    await setOnline(false);
    render(loads[name]!(ask));
    await settle();
    expect(alert()).toContain('You are offline.\nDownload failed.');
    await setOnline(true);
    await settle();
    expect(ask).toHaveBeenCalledTimes(2);
  },
);

test('a failed refresh goes again, and what was typed stays', async () => {
  const { ask } = server();
  function Page() {
    const source = useData({ load: ask });
    return <Async source={source}>{() => <input onBlur={source.retry} />}</Async>;
  }
  render(<Page />);
  await settle();
  const field = screen.getByRole('textbox');
  await setOnline(false);
  fireEvent.blur(field);
  await settle();
  expect(alert()).toContain('offline');
  await setOnline(true);
  await settle();
  expect([field.isConnected, screen.queryByRole('alert'), ask.mock.calls.length]).toEqual([
    true,
    null,
    3,
  ]);
});

test('a picture that failed offline is mounted again', async () => {
  const mounts = vi.fn();
  function Picture({ failed }: { failed: () => void }) {
    useEffect(() => {
      mounts();
      if (!navigator.onLine) failed();
    }, [failed]);
    return null;
  }
  await setOnline(false);
  render(<Placeholder>{({ failed }) => <Picture failed={failed} />}</Placeholder>);
  await setOnline(true);
  await advance(100);
  expect(mounts).toHaveBeenCalledTimes(2);
});

test('what may be an action, or is a crash, is never repeated', async () => {
  const [retry, onReset, { ask }, client] = [vi.fn(), vi.fn(), server(), mountedClient()];
  const Form = withError(View);
  const Crash = () => {
    throw new Error('A bug');
  };
  function Saving() {
    const mutation = useMutation({ mutationFn: ask, networkMode: 'always' }, client);
    return (
      <>
        <input onBlur={() => mutation.mutate()} />
        <Async source={mutation}>{() => null}</Async>
      </>
    );
  }
  await setOnline(false);
  render(
    <>
      <Form error={new TypeError('Failed to fetch')} retry={retry} />
      <ErrorBoundary onReset={onReset}>
        <Crash />
      </ErrorBoundary>
      <Saving />
    </>,
  );
  await act(async () => fireEvent.blur(screen.getByRole('textbox')));
  await settle();
  expect(screen.getAllByRole('alert')).toHaveLength(3);
  await setOnline(true);
  await settle();
  expect([retry, onReset, ask].map((spy) => spy.mock.calls.length)).toEqual([0, 0, 1]);
});

test("an app's own error fallback is told", async () => {
  await setOnline(false);
  const Own = ({ failedOffline }: ErrorMessageProps) => (failedOffline ? 'No network' : 'Other');
  render(
    <Async source={{ error: 'Lost' }} errorFallback={Own}>
      {() => null}
    </Async>,
  );
  expect(screen.getByText('No network')).toBeVisible();
});

test("a translated app gets neither our English nor the browser's", async () => {
  await setOnline(false);
  render(
    <MeanwhileProvider texts={{ errorTitle: 'Fehler' }}>
      <ErrorMessage error={new TypeError('Load failed')} />
    </MeanwhileProvider>,
  );
  expect(alert()).toBe('Fehler ');
  expect(takeConsole()).toEqual([expect.stringContaining('Add `offline`')]);
});

test('online too, a translated app gets no English from the browser or from us', () => {
  render(
    <MeanwhileProvider texts={{ errorTitle: 'Fehler', unknownError: 'Ohne Grund' }}>
      <ErrorMessage error={new TypeError('Failed to fetch dynamically imported module: /a.js')} />
      <Async source={{ status: 'error' }}>{() => null}</Async>
    </MeanwhileProvider>,
  );
  expect(screen.getAllByRole('alert').map((one) => one.textContent)).toEqual([
    'Fehler ',
    'Fehler Ohne Grund',
  ]);
});

test('a source that several waits show is loaded once, each time', async () => {
  const retry = vi.fn();
  const source = { error: new TypeError('Failed to fetch'), retry };
  await setOnline(false);
  render(
    [1, 2, 3].map((key) => (
      <Async key={key} source={source}>
        {() => null}
      </Async>
    )),
  );
  for (const times of [1, 2]) {
    await setOnline(true);
    await advance(100);
    expect(retry).toHaveBeenCalledTimes(times);
    await setOnline(false);
  }
});

test('an error that nothing repeats stops saying "offline" once that is false', async () => {
  await setOnline(false);
  render(<ErrorMessage error="Not saved." />);
  expect(alert()).toBe('Something went wrong You are offline.\nNot saved.');
  await setOnline(true);
  await advance(1000);
  expect(alert()).toBe('Something went wrong Not saved.');
});
