// withPending on the buttons that apps really have.
import { Button as MantineButton, ActionIcon, MantineProvider } from '@mantine/core';
import mantineCss from '@mantine/core/styles.css?inline';
import MuiButton from '@mui/material/Button';
import MuiIconButton from '@mui/material/IconButton';
import { Button as RadixButton, Theme } from '@radix-ui/themes';
import radixCss from '@radix-ui/themes/styles.css?inline';
import { render, screen } from '@testing-library/react';
import { Button as AntButton } from 'antd';
import { Slot } from 'radix-ui';
import { Fragment, StrictMode, type ComponentProps, type ElementType, type ReactNode } from 'react';
import { Button as AriaButton } from 'react-aria-components';
import { describe, expect, test, vi } from 'vitest';
import { userEvent } from 'vitest/browser';
import { allowRealEvents, isReact } from '../../../tools/testing/react.tsx';
import { withPending } from './withPending';

/** shadcn's button is no package, but a few classes around Radix's `Slot`. */
function ShadcnButton({ asChild, ...props }: ComponentProps<'button'> & { asChild?: boolean }) {
  const Tag = asChild ? Slot.Root : 'button';
  const style = { display: 'inline-flex', gap: 8, padding: '8px 16px' };
  return <Tag data-slot="button" className="primary" style={style} {...props} />;
}

const InRadix = ({ children }: { children: ReactNode }) => (
  <Theme>
    <style>{radixCss}</style>
    {children}
  </Theme>
);
const InMantine = ({ children }: { children: ReactNode }) => (
  <MantineProvider>
    <style>{mantineCss}</style>
    {children}
  </MantineProvider>
);

const icon = <svg width="16" height="16" />;
const link = <a href="#pay">Pay</a>;

interface Kit {
  Button: ElementType;
  props: object;
  Around?: ElementType;
  handler?: 'onPress';
  /** The oldest React that the kit runs on. */
  react?: string;
}

const mantine = { Around: InMantine, react: '19.2' };
const kits: Record<string, Kit> = {
  shadcn: {
    Button: ShadcnButton,
    props: { children: [<Fragment key="">{icon}</Fragment>, 'Pay'] },
  },
  'shadcn with asChild': { Button: ShadcnButton, props: { asChild: true, children: link } },
  'Radix Themes': { Button: RadixButton, props: { children: 'Pay' }, Around: InRadix },
  'Radix Themes with asChild': {
    Button: RadixButton,
    props: { asChild: true, children: link },
    Around: InRadix,
  },
  'Ant Design': { Button: AntButton, props: { type: 'primary', icon, children: 'Pay' } },
  'Ant Design with only an icon': { Button: AntButton, props: { icon, 'aria-label': 'Pay' } },
  Mantine: { Button: MantineButton, props: { leftSection: icon, children: 'Pay' }, ...mantine },
  'Mantine with only an icon': {
    Button: ActionIcon,
    props: { 'aria-label': 'Pay', children: icon },
    ...mantine,
  },
  MUI: { Button: MuiButton, props: { variant: 'contained', startIcon: icon, children: 'Pay' } },
  'MUI with only an icon': {
    Button: MuiIconButton,
    props: { 'aria-label': 'Pay', children: icon },
  },
  'React Aria': { Button: AriaButton, props: { children: 'Pay' }, handler: 'onPress' },
  'React Aria with function children': {
    Button: AriaButton,
    props: { children: () => 'Pay' },
    handler: 'onPress',
  },
  'a button that takes no ref, inside a wrapper': {
    Button: ({ onClick, 'aria-disabled': off }: ComponentProps<'button'>) => (
      <p>
        <button onClick={onClick} aria-disabled={off} style={{ all: 'unset' }}>
          Pay
        </button>
      </p>
    ),
    props: {},
  },
};

const button = () => screen.queryByRole('button', { name: 'Pay' }) ?? screen.getByRole('link');
const spinner = () => button().querySelector('.meanwhile-indicator');
const boxOf = (element: Element) => element.getBoundingClientRect().toJSON();

describe.each(Object.entries(kits).filter(([, { react }]) => isReact(react ?? '18')))(
  '%s',
  (_, { Button, props, Around = Fragment, handler = 'onClick' }) => {
    const Pending = withPending({ delay: 0, minDuration: 0 })(Button as 'button') as ElementType;

    test('while idle, its DOM is the same as without the wrapper', () => {
      const [plain, wrapped] = [Button, Pending].map((One, index) => {
        const { container } = render(
          <Around>
            <One {...props} id="same" {...{ [handler]: () => index }} />
          </Around>,
        );
        return container.innerHTML;
      });
      expect(wrapped).toBe(plain);
    });

    const presses = {
      clicks: () => userEvent.click(button(), { force: true }),
      Enter: () => (button().focus(), userEvent.keyboard('{Enter}')),
    };

    test.each(Object.entries(presses))(
      'pressed by %s it runs once, keeps its size and name, and leaves the page in use',
      async (__, press) => {
        const work = Promise.withResolvers<void>();
        const [pay, other] = [vi.fn(() => work.promise), vi.fn()];
        allowRealEvents();
        render(
          <Around>
            <Pending {...props} {...{ [handler]: pay }} />
            <button onClick={other}>Other</button>
          </Around>,
          { wrapper: StrictMode },
        );
        const box = boxOf(button());
        await press();
        await expect.poll(spinner).toBeVisible();
        await press();
        await userEvent.click(screen.getByText('Other'));
        expect([pay.mock.calls.length, other.mock.calls.length]).toEqual([1, 1]);
        expect(button()).toHaveAccessibleName('Pay');
        expect(button()).toHaveAttribute('aria-disabled', 'true');
        await expect.poll(() => boxOf(button())).toEqual(box);
        const inner = boxOf(spinner()!);
        expect(inner.x + inner.width / 2).toBeCloseTo(box.x + box.width / 2, 0);
        expect(inner.y + inner.height / 2).toBeCloseTo(box.y + box.height / 2, 0);

        work.resolve();
        await expect.poll(spinner).toBeNull();
        await press();
        expect(pay).toHaveBeenCalledTimes(2);
      },
    );
  },
);

test('the spinner outlives a change of label, and leaves nothing behind', () => {
  const Pending = withPending({ delay: 0, minDuration: 0 })('button');
  const { container, rerender } = render(<Pending pending>Paying</Pending>);
  rerender(<Pending pending>Pay</Pending>);
  expect(spinner()).toBeVisible();
  rerender(<Pending>Pay</Pending>);
  expect(container.innerHTML).toBe('<button>Pay</button>');
});

test('one press reaches both onPress and onClick', async () => {
  const Pending = withPending(AriaButton);
  const [onPress, onClick] = [vi.fn(() => new Promise(() => {})), vi.fn()];
  allowRealEvents();
  render(<Pending {...{ onPress, onClick }}>Pay</Pending>);
  await userEvent.dblClick(button());
  expect([onPress.mock.calls.length, onClick.mock.calls.length]).toEqual([1, 1]);
});
