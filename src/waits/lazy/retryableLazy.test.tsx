// `npm run check:engines` tries it against a real server, in three browsers.
import { act, fireEvent, render, screen } from '@testing-library/react';
import { createRef, forwardRef, StrictMode, type ReactNode } from 'react';
import { beforeEach, expect, test, vi } from 'vitest';
import { takeConsole } from '../../../tools/testing/quietConsole.ts';
import { fakeTimers, pass } from '../../../tools/testing/react.tsx';
import { AsyncBoundary, retryableLazy } from '../../index';

const Field = forwardRef<HTMLInputElement, { name: string }>((props, ref) => (
  <input {...props} ref={ref} />
));
const loadFailing = (times: number) =>
  vi.fn(async () => {
    if (times-- > 0) throw new TypeError('Importing a module script failed.');
    return { default: Field };
  });
const buttons = () => screen.queryAllByRole('button').map(({ textContent }) => textContent);

async function settle(change: () => unknown) {
  await act(async () => change());
  await pass(1000, 250);
  // React logs what a boundary catches.
  takeConsole();
}
const show = (page: ReactNode) =>
  settle(() => render(<AsyncBoundary>{page}</AsyncBoundary>, { wrapper: StrictMode }));
const tryAgain = () =>
  settle(() => fireEvent.click(screen.getByRole('button', { name: 'Try again' })));

beforeEach(fakeTimers);

test('imports once for each try, however many use it, and passes props and the ref', async () => {
  const [load, ref] = [loadFailing(1), createRef<HTMLInputElement>()];
  const Lazy = retryableLazy(load);
  await show(
    <>
      <Lazy name="first" ref={ref} />
      <Lazy name="second" />
    </>,
  );
  expect([buttons(), load.mock.calls.length]).toEqual([['Try again'], 1]);
  await tryAgain();
  expect([ref.current?.name, load.mock.calls.length]).toEqual(['first', 2]);
  await show(<Lazy name="third" />);
  expect([screen.getAllByRole('textbox').length, load.mock.calls.length]).toEqual([3, 2]);
});

test('offers a reload once importing again has failed too, and can still recover', async () => {
  const Lazy = retryableLazy(loadFailing(2));
  await show(<Lazy name="" />);
  await tryAgain();
  expect(buttons()).toEqual(['Try again', 'Reload the page']);
  await tryAgain();
  expect(screen.getByRole('textbox')).toBeVisible();
});

test('a promise in place of a function gets a clear error', () => {
  expect(() => retryableLazy(Promise.resolve() as never)).toThrow('() => import(…)');
});
