import { expect, fn } from 'storybook/test';
import preview from '../../../.storybook/preview';
import { Dashboard } from '../../../src/examples/dashboard/Dashboard';
import { Stat } from '../../hocs/parts/Stat';
import { choice } from '../../parts/controls';
import { inBox } from '../../parts/inBox';
import { exampleDocs } from '../exampleDocs';

const orders = <Stat caption="Orders" value="1,284" />;

const meta = preview.meta({
  title: 'Examples/Dashboard/Dashboard',
  component: Dashboard,
  parameters: exampleDocs('Dashboard'),
  decorators: [inBox({ width: 620 })],
  args: {
    user: { name: 'Ada Sample', role: 'admin', permissions: [] },
    path: '/',
    navigate: fn(),
    logout: fn(),
    children: 'One panel',
  },
  argTypes: {
    path: { control: { type: 'inline-radio' }, options: ['/', '/team', '/settings'] },
    children: choice({
      'One panel': orders,
      'Two panels': (
        <>
          {orders}
          <Stat caption="Customers" value="562" />
        </>
      ),
      None: null,
    }),
  },
});

export const Playground = meta.story();

export const Navigating = meta.story({
  async play({ canvas, userEvent, args }) {
    await userEvent.click(await canvas.findByRole('button', { name: 'Team' }));
    await expect(args.navigate).toHaveBeenCalledWith('/team');
  },
});
