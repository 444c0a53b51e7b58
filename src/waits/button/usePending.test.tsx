// How a button's work ends, actions, and the hook for other controls.
import MuiButton from '@mui/material/Button';
import { act, render, screen } from '@testing-library/react';
import * as React from 'react';
import { createRef, StrictMode, Suspense, useState, type ComponentType } from 'react';
import { Button as AriaButton } from 'react-aria-components';
import { beforeEach, describe, expect, onTestFinished, test, vi } from 'vitest';
import { setOnline } from '../../../tools/testing/network.ts';
import { takeConsole } from '../../../tools/testing/quietConsole.ts';
import {
  advance,
  fakeTimers,
  isReact,
  listen,
  painted,
  pass,
} from '../../../tools/testing/react.tsx';
import {
  ErrorBoundary,
  MeanwhileProvider,
  PendingButton,
  usePending,
  withPending,
  type PendingButtonProps,
} from '../../index';

const buttons = {
  PendingButton,
  'a MUI button': withPending(MuiButton),
  'a React Aria button': withPending(AriaButton),
} as unknown as Record<string, ComponentType<PendingButtonProps>>;

const button = () => screen.getByRole('button', { name: 'Save' });
const press = () => act(async () => button().click());
const mark = () => button().querySelector('.meanwhile-pending > svg path')?.getAttribute('d');
const isBusy = () => !!button().querySelector('.meanwhile-indicator');
const size = () => [button().offsetWidth, button().offsetHeight];

/** The reasons of the rejections that nobody handles. */
function unhandled() {
  const reasons: unknown[] = [];
  const note = (event: PromiseRejectionEvent) => (
    event.preventDefault(),
    reasons.push(event.reason)
  );
  addEventListener('unhandledrejection', note);
  onTestFinished(() => removeEventListener('unhandledrejection', note));
  return async () => (await painted(), takeConsole(), reasons);
}

beforeEach(fakeTimers);

describe.each(Object.entries(buttons))('%s', (_, Button) => {
  describe.each(['onClick', 'action'])('with %s', (prop) => {
    test('shows a tick and then a cross, each for a moment and at its own size', async () => {
      const [heard, rejections] = [listen(), unhandled()];
      let work = Promise.withResolvers<void>();
      const handler = vi.fn(() => work.promise);
      render(
        <ErrorBoundary>
          <Button showOutcome {...{ [prop]: handler }}>
            Save
          </Button>
        </ErrorBoundary>,
        { wrapper: StrictMode },
      );
      const before = size();
      await press();
      await press();
      await pass(600);
      work.resolve();
      await advance();
      const tick = mark();
      expect([button().dataset.outcome, !!tick, isBusy(), size()]).toEqual([
        'success',
        true,
        false,
        before,
      ]);
      await pass(1499);
      expect(button().dataset.outcome).toBe('success');
      await advance(1);
      expect([button().dataset.outcome, mark()]).toEqual([undefined, undefined]);

      work = Promise.withResolvers();
      await press();
      work.reject('Refused');
      await pass(200);
      expect([button().dataset.outcome, !!mark(), mark() === tick, size()]).toEqual([
        'error',
        true,
        false,
        before,
      ]);
      expect([await rejections(), heard]).toEqual([['Refused'], ['Loading', 'Done', 'Failed']]);

      await setOnline(false);
      await setOnline(true);
      await pass(2000, 500);
      expect(handler).toHaveBeenCalledTimes(2);
    });
  });

  test('announces a slow action once, and keeps its size', async () => {
    const heard = listen();
    render(<Button onClick={() => new Promise(() => {})}>Save</Button>);
    const before = size();
    await press();
    await pass(60_000, 1000);
    expect([heard, size()]).toEqual([['Loading', 'Taking longer than usual…'], before]);
  });

  test('can be pressed again while the tick shows', async () => {
    const onClick = vi
      .fn()
      .mockResolvedValueOnce(1)
      .mockReturnValue(new Promise(() => {}));
    render(
      <Button showOutcome onClick={onClick}>
        Save
      </Button>,
    );
    await press();
    expect(button().dataset.outcome).toBe('success');
    await press();
    expect([button().dataset.outcome, onClick.mock.calls.length]).toEqual([undefined, 2]);
  });

  test('an action is a transition: it stays pending while the result suspends, and the page stays', async () => {
    const code = Promise.withResolvers<{ default: () => string }>();
    const Next = React.lazy(() => code.promise);
    function Page() {
      const [isNext, setNext] = useState(false);
      return (
        <>
          <Button action={() => setNext(true)}>Save</Button>
          <Suspense fallback="Fallback">{isNext ? <Next /> : <p>First</p>}</Suspense>
        </>
      );
    }
    render(<Page />);
    await press();
    await pass(600);
    expect([isBusy(), screen.getByText('First').checkVisibility()]).toEqual([true, true]);
    await act(async () => code.resolve({ default: () => 'Second' }));
    expect([isBusy(), screen.queryByText('First')]).toEqual([false, null]);
  });
});

test('nothing marks the end without showOutcome, or after a click that started no work', async () => {
  const { rerender } = render(<PendingButton onClick={async () => {}}>Save</PendingButton>);
  await press();
  expect(mark()).toBeUndefined();
  rerender(
    <PendingButton showOutcome onClick={() => {}}>
      Save
    </PendingButton>,
  );
  await press();
  expect(mark()).toBeUndefined();
});

test('after `pending`, it shows the outcome that it is given, and never guesses', async () => {
  async function end(showOutcome: PendingButtonProps['showOutcome']) {
    const page = (pending: boolean) => (
      <PendingButton {...{ pending, showOutcome }}>Save</PendingButton>
    );
    const { rerender, unmount } = render(page(false));
    expect(mark()).toBeUndefined();
    rerender(page(true));
    rerender(page(false));
    const { outcome } = button().dataset;
    unmount();
    return outcome;
  }
  expect([await end('success'), await end('error'), await end(true)]).toEqual([
    'success',
    'error',
    undefined,
  ]);
  expect(takeConsole()).toEqual([expect.stringContaining('Pass the outcome')]);
});

test('the provider sets how long the outcome stays, and what is heard', async () => {
  const heard = listen();
  render(
    <MeanwhileProvider outcomeDuration={400} texts={{ succeeded: 'Fertig' }}>
      <PendingButton showOutcome onClick={async () => {}}>
        Save
      </PendingButton>
    </MeanwhileProvider>,
  );
  await press();
  await pass(400);
  expect([mark(), heard]).toEqual([undefined, ['Fertig']]);
});

test("a router's redirect is no failure", async () => {
  const rejections = unhandled();
  const redirect = Object.assign(new Error('Redirect'), { digest: 'NEXT_REDIRECT;push;/' });
  render(
    <PendingButton showOutcome action={() => Promise.reject(redirect)}>
      Save
    </PendingButton>,
  );
  await press();
  expect([button().dataset.outcome, await rejections()]).toEqual(['success', [redirect]]);
});

test('onClick goes first, and can call the action off', async () => {
  const calls: string[] = [];
  const onClick = (event: React.MouseEvent) => calls.push('onClick') > 1 && event.preventDefault();
  render(
    <PendingButton onClick={onClick} action={() => calls.push('action')}>
      Save
    </PendingButton>,
  );
  await press();
  await press();
  expect(calls).toEqual(['onClick', 'action', 'onClick']);
});

test("an `action` that is no function stays the button's own", () => {
  const [Button, action] = [withPending(MuiButton), createRef<{ focusVisible: () => void }>()];
  render(<Button action={action}>Save</Button>);
  expect(action.current).toHaveProperty('focusVisible');
});

test.runIf(isReact('19'))(
  'a switch is pending too, with an optimistic value that a failure takes back',
  async () => {
    const rejections = unhandled();
    const work = Promise.withResolvers<void>();
    const save = vi.fn(() => work.promise);
    function Switch() {
      const [isOn, setOn] = React.useOptimistic(false);
      const { isPending, isShowing, outcome, runAction } = usePending({ showOutcome: true });
      const toggle = () => runAction(() => (setOn(true), save()));
      return (
        <span
          role="switch"
          tabIndex={0}
          aria-checked={isOn}
          aria-disabled={isPending}
          onClick={toggle}
          onKeyDown={toggle}
        >
          {isShowing ? 'spinner' : outcome}
        </span>
      );
    }
    render(<Switch />);
    const control = screen.getByRole('switch');
    const state = () => [control.ariaChecked, control.ariaDisabled, control.textContent];
    await act(async () => (control.click(), control.click()));
    expect(state()).toEqual(['true', 'true', '']);
    await pass(600);
    expect(state()).toEqual(['true', 'true', 'spinner']);
    await act(async () => work.reject('Refused'));
    expect([state(), save.mock.calls.length, await rejections()]).toEqual([
      ['false', 'false', 'error'],
      1,
      ['Refused'],
    ]);
  },
);
