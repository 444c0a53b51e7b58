// A form is sent once, however it is sent.
import { act, render, screen } from '@testing-library/react';
import { Button as AntButton } from 'antd';
import { startTransition, type ComponentProps, type ElementType } from 'react';
import { Button as AriaButton } from 'react-aria-components';
import { useForm } from 'react-hook-form';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { userEvent } from 'vitest/browser';
import { PaymentForm } from '../../../stories/guides/snippets/waits.tsx';
import { takeConsole } from '../../../tools/testing/quietConsole.ts';
import { advance, allowRealEvents, fakeTimers, isReact } from '../../../tools/testing/react.tsx';
import { PendingButton } from './PendingButton';
import { withPending } from '../../hocs/states/withPending';

const button = () => screen.getByRole('button', { name: 'Pay' });
const PendingAnt = withPending(AntButton);
const PendingAria = withPending(AriaButton);

type Props = { pay: () => Promise<void> };
const withAction = (Button: ElementType, props: object, isOutside?: boolean) => {
  const submit = <Button {...props}>Pay</Button>;
  return ({ pay }: Props) => (
    <>
      <form id="payment" action={pay}>
        <input />
        {!isOutside && submit}
      </form>
      {isOutside && submit}
    </>
  );
};

const forms = {
  "react-hook-form, by the guide's recipe": PaymentForm,
  ...(isReact('19.0') && {
    'an action, with the button in a footer': withAction(PendingButton, { form: 'payment' }, true),
    "an action, with Ant Design's button": withAction(PendingAnt, { htmlType: 'submit' }),
    "an action, with React Aria's button": withAction(PendingAria, { type: 'submit' }),
    'a transition in onSubmit': ({ pay }: Props) => (
      <form onSubmit={(event) => (event.preventDefault(), startTransition(pay))}>
        <input />
        <PendingButton>Pay</PendingButton>
      </form>
    ),
  }),
};

const presses = {
  clicks: () => userEvent.click(button(), { force: true }),
  'Enter on the button': () => (button().focus(), userEvent.keyboard('{Enter}')),
  'Space on the button': () => (button().focus(), userEvent.keyboard(' ')),
  'Enter in a field': () => (screen.getByRole('textbox').focus(), userEvent.keyboard('{Enter}')),
};

describe.each(Object.entries(forms))('%s', (_, Form) => {
  test.each(Object.entries(presses))('is sent once by %s', async (__, press) => {
    const work = Promise.withResolvers<void>();
    const pay = vi.fn(() => work.promise);
    // React joins all open actions, so one that is left would hold up the next test.
    onTestFinished(() => work.resolve());
    allowRealEvents();
    render(<Form pay={pay} />);
    await press();
    await press();
    await expect.poll(() => button().querySelector('.meanwhile-indicator')).toBeVisible();
    await press();
    expect(pay).toHaveBeenCalledOnce();
    work.resolve();
    await expect.poll(() => button().ariaDisabled).toBeNull();
    await press();
    await expect.poll(() => pay.mock.calls.length).toBe(2);
  });
});

test('a button that cannot see the work of its form says what to pass, once', async () => {
  function Untold() {
    const { handleSubmit } = useForm();
    return (
      <form onSubmit={(event) => void handleSubmit(() => {})(event)}>
        <PendingButton>Pay</PendingButton>
      </form>
    );
  }
  fakeTimers();
  render(<Untold />);
  for (const _ of [1, 2]) {
    await act(async () => button().click());
    await advance(1);
  }
  expect(takeConsole()).toEqual([expect.stringContaining('pending={formState.isSubmitting}')]);
});

test.runIf(isReact('19'))(
  'so does one whose form has an action that `onSubmit` dispatches later',
  async () => {
    function Late() {
      const { handleSubmit } = useForm();
      return (
        <form action={() => {}} onSubmit={(event) => void handleSubmit(() => {})(event)}>
          <PendingButton>Pay</PendingButton>
        </form>
      );
    }
    fakeTimers();
    render(<Late />);
    await act(async () => button().click());
    await advance(1);
    expect(takeConsole()).toEqual([expect.stringContaining('pending={formState.isSubmitting}')]);
  },
);

describe('a form that the browser sends', () => {
  /** Gives how often it was sent. The last listener of all keeps the test's page where it is. */
  function mount(attributes: ComponentProps<'form'>) {
    fakeTimers();
    render(
      <form action="/pay" {...attributes}>
        <PendingButton>Pay</PendingButton>
        <iframe name="answer" title="Answer" />
      </form>,
    );
    const sent = vi.fn((event: Event) => event.preventDefault());
    addEventListener('submit', sent);
    onTestFinished(() => removeEventListener('submit', sent));
    return async () => {
      await act(async () => button().click());
      return sent.mock.calls.length;
    };
  }

  test('is posted once, until Back brings the page again or no page has come in 30 s', async () => {
    const press = mount({ method: 'post' });
    expect([await press(), await press()]).toEqual([1, 1]);
    act(() => void dispatchEvent(new PageTransitionEvent('pageshow', { persisted: true })));
    expect(await press()).toBe(2);
    await advance(29_000);
    expect(await press()).toBe(2);
    await advance(1000);
    await advance(300);
    expect(await press()).toBe(3);
  });

  test.each([
    ['answer', () => screen.getByTitle('Answer').dispatchEvent(new Event('load'))],
    ['_blank', () => dispatchEvent(new Event('focus'))],
  ])('is posted once to %s, until that has loaded or the user is back', async (target, end) => {
    const press = mount({ method: 'post', target });
    expect([await press(), await press()]).toEqual([1, 1]);
    act(() => void end());
    expect(await press()).toBe(2);
  });

  test.each([{ method: 'get' }, { method: 'dialog' }])(
    'with %j holds nothing up',
    async (attributes) => {
      const press = mount(attributes);
      expect([await press(), await press()]).toEqual([1, 2]);
    },
  );
});
