import MuiButton from '@mui/material/Button';
import { act, fireEvent, render, screen } from '@testing-library/react';
import { createRef, StrictMode, useState, type ComponentType } from 'react';
import { styled } from 'styled-components';
import { describe, expect, test, vi } from 'vitest';
import { userEvent } from 'vitest/browser';
import { takeConsole } from '../../../tools/testing/quietConsole.ts';
import { advance, allowRealEvents, fakeTimers, isReact } from '../../../tools/testing/react.tsx';
import { PendingButton, type PendingButtonProps } from './PendingButton';
import { withPending } from '../../hocs/states/withPending';

const Styled = styled.button({ display: 'flex', gap: 9, padding: 12, color: 'rgb(1, 2, 3)' });
const buttons = {
  PendingButton,
  'a MUI button': withPending(MuiButton),
  'a styled button': withPending(Styled),
} as unknown as Record<string, ComponentType<PendingButtonProps & { ref?: unknown }>>;

const button = () => screen.getByRole('button', { name: 'Save it' });
const spinner = () => button().querySelector('.meanwhile-indicator');

describe.each(Object.entries(buttons))('%s', (_, Button) => {
  test('waits for its promise, with the usual timing, and keeps its box, name and focus', async () => {
    fakeTimers();
    const work = Promise.withResolvers<void>();
    const [ref, onClick] = [createRef(), vi.fn(() => work.promise)];
    render(
      <Button ref={ref} onClick={onClick} pendingLabel="Saving">
        Save <b>it</b>
      </Button>,
      { wrapper: StrictMode },
    );
    const [box, label] = [button().getBoundingClientRect().toJSON(), screen.getByText('it')];
    await act(async () => {
      button().focus();
      button().click();
      button().click();
    });
    expect([button().ariaDisabled, spinner(), onClick.mock.calls.length]).toEqual([
      'true',
      null,
      1,
    ]);
    await advance(200);
    await advance(100);
    expect(screen.getByRole('status')).toHaveTextContent('Saving');
    expect([ref.current, document.activeElement]).toEqual([button(), button()]);
    expect(button().getBoundingClientRect().toJSON()).toEqual(box);
    const [outer, inner] = [button(), spinner()!].map((one) => one.getBoundingClientRect());
    expect(inner!.x + inner!.width / 2).toBeCloseTo(outer!.x + outer!.width / 2, 0);
    expect(getComputedStyle(spinner()!).color).toBe(getComputedStyle(button()).color);
    expect([
      getComputedStyle(button()).webkitTextFillColor,
      getComputedStyle(label).opacity,
    ]).toEqual(['rgba(0, 0, 0, 0)', '0']);

    work.resolve();
    await advance(199);
    expect(spinner()).not.toBeNull();
    await advance(1);
    expect([button().ariaDisabled, spinner(), screen.getByText('it')]).toEqual([null, null, label]);
    expect(screen.getByRole('status')).toHaveTextContent('Finished loading');
    await act(async () => button().click());
    expect(onClick).toHaveBeenCalledTimes(2);
  });

  const inputs = {
    'a double click': () => userEvent.dblClick(button()),
    'a held Enter': () => (button().focus(), userEvent.keyboard('{Enter>5/}')),
    'a held Enter in a field': () => (
      screen.getByRole('textbox').focus(),
      userEvent.keyboard('{Enter>5/}')
    ),
    'Enter twice in a field': () => (
      screen.getByRole('textbox').focus(),
      userEvent.keyboard('{Enter}{Enter}')
    ),
  };
  const forms = {
    'its prop': function ByProp({ work }: { work: () => Promise<void> }) {
      const [pending, setPending] = useState(false);
      return (
        <form
          onSubmit={(event) => {
            event.preventDefault();
            setPending(true);
            void work().then(() => setPending(false));
          }}
        >
          <input />
          <Button type="submit" pending={pending}>
            Save it
          </Button>
        </form>
      );
    },
    'its promise': ({ work }: { work: () => Promise<void> }) => (
      <form onSubmit={(event) => event.preventDefault()}>
        <input />
        <Button type="submit" onClick={work}>
          Save it
        </Button>
      </form>
    ),
    ...(isReact('19.0') && {
      "its form's action": ({ work }: { work: () => Promise<void> }) => (
        <form action={work}>
          <input />
          <Button type="submit">Save it</Button>
        </form>
      ),
    }),
  };

  describe.each(Object.entries(forms))('pending by %s', (__, Form) => {
    test.each(Object.entries(inputs))('submits once on %s', async (name, give) => {
      const slow = Promise.withResolvers<void>();
      // Two presses of Enter are two submissions if the first is already over.
      const works = name.includes('twice') ? [slow.promise] : [Promise.resolve(), slow.promise];
      for (const promise of works) {
        const work = vi.fn(() => promise);
        const { unmount } = render(<Form work={work} />);
        allowRealEvents();
        await give();
        if (promise === slow.promise) slow.resolve();
        await expect.poll(() => button().ariaDisabled).toBeNull();
        expect(work).toHaveBeenCalledTimes(1);
        unmount();
      }
    });
  });
});

test('a button that starts no work takes every click', async () => {
  const onClick = vi.fn();
  render(<PendingButton onClick={onClick}>Save it</PendingButton>);
  fireEvent.click(button(), { detail: 1 });
  fireEvent.click(button(), { detail: 2 });
  expect(onClick).toHaveBeenCalledTimes(2);
});

test('of five quick clicks on quick work, only the second half of the double click is dropped', async () => {
  const onClick = vi.fn(async () => {});
  render(<PendingButton onClick={onClick}>Save it</PendingButton>);
  const counts = [];
  for (const detail of [1, 2, 3, 4, 5]) {
    await act(async () => fireEvent.click(button(), { detail }));
    counts.push(onClick.mock.calls.length);
  }
  expect(counts).toEqual([1, 1, 2, 3, 4]);
});

test('an icon in a pseudo-element goes with the label, and a surface in one stays', () => {
  render(
    <>
      <style>{`
        .icon::before { content: ''; display: inline-block; width: 16px; height: 16px; background: red }
        .icon::after { content: ''; position: absolute; inset: 0; background: blue }`}</style>
      <PendingButton className="icon" aria-label="Save it" pending delay={0} />
    </>,
  );
  const opacityOf = (pseudo: string) => getComputedStyle(button(), pseudo).opacity;
  expect([opacityOf('::before'), opacityOf('::after')]).toEqual(['0', '1']);
});

test('a rejection ends the wait, and is not swallowed', async () => {
  const failure = new Error('Sample failure');
  const heard = new Promise((resolve) =>
    addEventListener(
      'unhandledrejection',
      (event) => (event.preventDefault(), resolve(event.reason)),
      { once: true },
    ),
  );
  render(<PendingButton onClick={() => Promise.reject(failure)}>Save it</PendingButton>);
  await act(async () => button().click());
  expect(await heard).toBe(failure);
  expect(button().ariaDisabled).toBeNull();
  takeConsole();
});

test.skipIf(!isReact('19.0'))(
  'in a form, all submit buttons wait, and only the pressed one spins',
  async () => {
    const work = Promise.withResolvers<void>();
    render(
      <form action={() => work.promise}>
        {['save', 'send'].map((intent) => (
          <PendingButton key={intent} name="intent" value={intent} delay={0}>
            {intent}
          </PendingButton>
        ))}
        <PendingButton type="button">cancel</PendingButton>
      </form>,
    );
    await act(async () => screen.getByText('send').click());
    expect(
      screen.getAllByRole('button').map((one) => [one.ariaDisabled, one.children.length]),
    ).toEqual([
      ['true', 0],
      ['true', 1],
      [null, 0],
    ]);
    await act(async () => work.resolve());
  },
);

test.skipIf(!isReact('19.0'))(
  "a form's action runs once, however often the button renders",
  async () => {
    const work = Promise.withResolvers<void>();
    const action = vi.fn(() => work.promise);
    function Footer() {
      const [clicks, setClicks] = useState(0);
      return (
        <p onPointerDown={() => setClicks(clicks + 1)}>
          <PendingButton delay={10} minDuration={0}>
            Save it
          </PendingButton>
        </p>
      );
    }
    allowRealEvents();
    render(
      <form action={action}>
        <Footer />
      </form>,
    );
    for (let click = 0; click < 3; click++) {
      await userEvent.click(button(), { force: true });
      await expect.poll(spinner).not.toBeNull();
    }
    expect(action).toHaveBeenCalledOnce();
    work.resolve();
    await expect.poll(() => button().ariaDisabled).toBeNull();
  },
);
