// A long wait says why it goes on, under every way of showing one.
import { onlineManager, QueryClient, useQuery } from '@tanstack/react-query';
import { act, fireEvent, render, screen } from '@testing-library/react';
import { lazy, StrictMode, type FC, type ReactNode } from 'react';
import useSWR from 'swr';
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { setOnline } from '../../../tools/testing/network.ts';
import { takeConsole } from '../../../tools/testing/quietConsole.ts';
import { advance, fakeClock, isReact, listen, pass } from '../../../tools/testing/react.tsx';
import {
  Async,
  AsyncBoundary,
  Authorized,
  AuthProvider,
  compose,
  MeanwhileProvider,
  useAsync,
  useWaitReason,
  withAsync,
  withData,
  withLoading,
  withSkeleton,
  withSuspense,
  type AsyncSource,
} from '../../index';

const SLOW = 'Taking longer than usual…';
const RETRYING = 'Failed. Trying again…';
const OFFLINE = 'You are offline.';

const never = () => new Promise<never>(() => {});
const Never = lazy(never);
const View = (_: { data?: unknown }) => <p>Content</p>;
const line = () => document.querySelector('.meanwhile-line')?.textContent;
const loading: AsyncSource = { loading: true };

beforeEach(fakeClock);
afterEach(() => onlineManager.setOnline(true));

const Data = withData('data', { load: never })(View);
const Loading = withLoading(View);
const Skeleton = withSkeleton({ sample: {} })(View);
const Suspended = withSuspense(Never as FC);
const waits: Record<string, ReactNode> = {
  Async: <Async source={loading}>{() => <View />}</Async>,
  'Async with a sample': (
    <Async source={loading} sample={{}}>
      {() => <View />}
    </Async>
  ),
  AsyncBoundary: (
    <AsyncBoundary>
      <Never />
    </AsyncBoundary>
  ),
  'AsyncBoundary with a sample': (
    <AsyncBoundary sample={<View />}>
      <Never />
    </AsyncBoundary>
  ),
  withData: <Data />,
  withLoading: <Loading loading />,
  withSkeleton: <Skeleton loading />,
  withSuspense: <Suspended />,
  'a guard': (
    <AuthProvider user={null} loading>
      <Authorized />
    </AuthProvider>
  ),
};

describe.each(Object.entries(waits))('%s', (_, wait) => {
  test('says that it is slow after ten seconds, and is heard once', async () => {
    const heard = listen();
    render(
      <>
        {wait}
        {wait}
      </>,
      { wrapper: StrictMode },
    );
    await pass(9990, 500);
    expect(line()).toBeUndefined();
    await advance(10);
    expect(line()).toBe(SLOW);
    await pass(660_000, 60_000);
    expect(heard).toEqual(['Loading', SLOW]);
  });

  test('says that it is offline, but not before it shows, and stops when the network is back', async () => {
    await setOnline(false);
    render(wait);
    await advance(199);
    expect(line()).toBeUndefined();
    await pass(60_000, 1000);
    expect(line()).toBe(OFFLINE);
    await setOnline(true);
    expect(line()).toBeUndefined();
  });

  test('takes its words and its time from the provider', async () => {
    render(
      <MeanwhileProvider slowAfter={1000} texts={{ slow: '<b>Das dauert.</b>' }}>
        {wait}
      </MeanwhileProvider>,
    );
    await pass(1000);
    expect(line()).toBe('<b>Das dauert.</b>');
  });
});

describe('a translated app', () => {
  test('gets no English line, and one warning that names the text', async () => {
    const heard = listen();
    render(
      <MeanwhileProvider texts={{ loading: 'Wird geladen' }}>
        <MeanwhileProvider slowAfter={500}>
          {waits.Async}
          {waits.withData}
        </MeanwhileProvider>
      </MeanwhileProvider>,
    );
    await pass(1000);
    expect([line(), heard]).toEqual([undefined, ['Wird geladen']]);
    expect(takeConsole()).toEqual([expect.stringContaining('Add `slow` to the `texts`')]);
  });

  test('can leave a line out on purpose, with no warning', async () => {
    render(
      <MeanwhileProvider slowAfter={500} texts={{ slow: '' }}>
        {waits.Async}
      </MeanwhileProvider>,
    );
    await pass(1000);
    expect(line()).toBeUndefined();
  });

  test('is not one that repeats the English', async () => {
    render(
      <MeanwhileProvider slowAfter={500} texts={{ retry: 'Try again', loaded: undefined }}>
        {waits.Async}
      </MeanwhileProvider>,
    );
    await pass(1000);
    expect(line()).toBe(SLOW);
  });
});

test("an app's own fallback is shown as it is, and can ask why", async () => {
  const Own = () => (
    <tr>
      <td>Own: {useWaitReason() ?? 'ordinary'}</td>
    </tr>
  );
  const { container } = render(
    <Async
      source={loading}
      fallback={
        <table>
          <tbody>
            <Own />
          </tbody>
        </table>
      }
    >
      {() => null}
    </Async>,
  );
  await advance(200);
  expect(container.textContent).toBe('Own: ordinary');
  await advance(10_000);
  expect(container.textContent).toBe('Own: slow');
  await setOnline(false);
  expect(container.textContent).toBe('Own: offline');
});

type UseSource = () => AsyncSource;
const readers: Record<string, (useSource: UseSource) => FC> = {
  Async: (useSource) => () => <Async source={useSource()}>{() => <View />}</Async>,
  'Async with two sources': (useSource) => () => (
    <Async source={[loading, useSource()]}>{() => <View />}</Async>
  ),
  withAsync: (useSource) => withAsync('data', useSource)(View),
  passStates: (useSource) =>
    compose(
      withAsync('data', useSource, { passStates: true }),
      withAsync('other', () => loading, { passStates: true }),
      withLoading,
    )((_: { error?: unknown }) => null),
  useAsync: (useSource) => () => {
    const { waitReason } = useAsync(useSource());
    const texts = { slow: SLOW, retrying: RETRYING, offline: OFFLINE };
    return waitReason && <p className="meanwhile-line">{texts[waitReason]}</p>;
  },
};

test.each(Object.entries(readers))(
  '%s tells of a query that retries and is paused',
  async (_, make) => {
    const client = new QueryClient();
    client.mount();
    const queryFn = vi.fn().mockRejectedValueOnce(new Error('No')).mockImplementation(never);
    const Page = make(() => useQuery({ queryKey: [], queryFn, retryDelay: 1000 }, client));
    const heard = listen();
    onlineManager.setOnline(false);
    render(<Page />);
    await pass(400);
    expect(line()).toBe(OFFLINE);
    act(() => onlineManager.setOnline(true));
    await pass(400);
    expect(line()).toBe(RETRYING);
    await pass(20_000, 1000);
    expect([line(), heard]).toEqual([RETRYING, ['Loading', OFFLINE, RETRYING]]);
    client.unmount();
  },
);

test('a retry that the user asks for says so', async () => {
  const load = vi.fn().mockRejectedValueOnce(new Error('No')).mockImplementation(never);
  const Page = withData('data', { load })(View);
  render(<Page />);
  await advance();
  fireEvent.click(screen.getByRole('button'));
  await pass(200);
  expect(line()).toBe(RETRYING);
});

describe('content that has loaded', () => {
  const polls: Record<string, (ask: () => Promise<string[]>) => (isOn: boolean) => AsyncSource> = {
    'TanStack Query'(queryFn) {
      const client = new QueryClient();
      client.mount();
      return (enabled) =>
        useQuery(
          { queryKey: [], queryFn, enabled, refetchInterval: 1000, refetchOnReconnect: false },
          client,
        );
    },
    SWR(ask) {
      const key = crypto.randomUUID();
      return (isOn) =>
        useSWR(isOn ? key : null, ask, { refreshInterval: 1000, dedupingInterval: 0 });
    },
  };

  // From 19.2 on, React's development build reads every field of a prop, which the libraries take for a use.
  test.skipIf(isReact('19.2')).each(Object.entries(polls))(
    'does not render again when %s polls, after a wait that was idle, offline and slow',
    async (_, make) => {
      const ask = vi.fn(() => new Promise<string[]>((resolve) => setTimeout(resolve, 100, ['a'])));
      ask.mockImplementationOnce(
        () => new Promise((resolve) => setTimeout(resolve, 12_000, ['a'])),
      );
      const [useSource, content] = [make(ask), vi.fn(() => <View />)];
      const Page = ({ isOn }: { isOn: boolean }) => (
        <Async source={useSource(isOn)}>{content}</Async>
      );
      const { rerender } = render(<Page isOn={false} />);
      await setOnline(false);
      rerender(<Page isOn />);
      await pass(500);
      await setOnline(true);
      await pass(14_000, 500);
      expect(screen.getByText('Content')).toBeVisible();
      [content, ask].forEach((spy) => spy.mockClear());
      await pass(5000);
      expect(ask.mock.calls.length).toBeGreaterThan(2);
      expect(content).not.toHaveBeenCalled();
    },
  );

  test('keeps no timer and no listener, where many waits shared one', async () => {
    const [add, remove] = [
      vi.spyOn(window, 'addEventListener'),
      vi.spyOn(window, 'removeEventListener'),
    ];
    const count = (spy: typeof add | typeof remove) =>
      spy.mock.calls.filter(([type]) => type === 'online').length;
    const content = vi.fn(() => <View />);
    const page = (source: AsyncSource) =>
      Array.from({ length: 20 }, (_, key) => (
        <Async key={key} source={source} sample={{}}>
          {content}
        </Async>
      ));
    const { rerender } = render(page(loading));
    await pass(11_000, 1000);
    expect([count(add), count(remove)]).toEqual([1, 0]);
    rerender(page({ data: 1 }));
    await advance();
    expect([count(add), count(remove), vi.getTimerCount()]).toEqual([1, 1, 0]);
    content.mockClear();
    await setOnline(false);
    expect(content).not.toHaveBeenCalled();
  });
});
