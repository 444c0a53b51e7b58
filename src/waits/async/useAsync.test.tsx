import { act, renderHook } from '@testing-library/react';
import { renderToString } from 'react-dom/server';
import { beforeEach, expect, test, vi } from 'vitest';
import { advance, fakeTimers } from '../../../tools/testing/react.tsx';
import { useAsync, type AsyncSource, type UseAsyncOptions } from '../../index';

beforeEach(fakeTimers);

const mount = (first: AsyncSource | AsyncSource[], options?: UseAsyncOptions) =>
  renderHook((source) => useAsync(source, options), { initialProps: first });

test.each<[AsyncSource, object]>([
  [{ loading: false }, { status: 'idle', data: undefined }],
  [
    { data: [], loading: true },
    { status: 'loading', data: undefined },
  ],
  [{ error: 'No' }, { status: 'error', error: 'No' }],
  [{ data: 0 }, { status: 'success', data: 0, error: undefined }],
  [
    { data: 1, error: 'No' },
    { status: 'success', data: 1, error: 'No' },
  ],
])('%j is %j, also on the server', (source, expected) => {
  const { current } = mount(source).result;
  expect(current).toMatchObject(expected);
  const Status = () => useAsync(source).status;
  expect(renderToString(<Status />)).toBe(current.status);
});

test('isShowing follows the delay and the minimum time, and holds no data back', async () => {
  const { result, rerender } = mount({ loading: true });
  await advance(199);
  expect(result.current.isShowing).toBe(false);
  await advance(1);
  rerender({ data: 1 });
  expect(result.current).toMatchObject({ isShowing: true, data: 1 });
  await advance(300);
  expect(result.current.isShowing).toBe(false);
});

test('a retry is a wait, beside data too', async () => {
  const refetch = vi.fn(() => new Promise(() => {}));
  const [bare, beside] = [undefined, 1].map((data) => mount({ data, error: 'No', refetch }).result);
  act(() => [bare, beside].forEach((one) => one!.current.retry()));
  await advance(200);
  expect([bare!.current, beside!.current]).toMatchObject([
    { status: 'loading', isShowing: true },
    { status: 'success', isShowing: true, retrying: true },
  ]);
});

test('the tuple and the retry keep their identity', () => {
  const { result, rerender } = mount([{ data: 1 }, { data: 2 }]);
  const { data, retry } = result.current;
  rerender([{ data: 1 }, { data: 2 }]);
  expect([result.current.data === data, result.current.retry === retry]).toEqual([true, true]);
  rerender([{ data: 1 }, { data: 3 }]);
  expect(result.current.data).toEqual([1, 3]);
});

test("with keepMounted: 'live', the last data stays while the next loads", () => {
  const { result, rerender } = mount({ data: 1 }, { keepMounted: 'live', delay: 0 });
  rerender({ loading: true });
  expect(result.current).toMatchObject({ status: 'success', data: 1, isShowing: true });
});
