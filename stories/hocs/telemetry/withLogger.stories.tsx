import { expect, fn, waitFor } from 'storybook/test';
import preview from '../../../.storybook/preview';
import { noControl, range } from '../../parts/controls';
import { hocDocs } from '../hocDocs';
import { storyOf } from '../storyOf';
import { WithLoggerDemo } from './demos';
import { UseLoggerDemo } from './hookDemos';

const meta = preview.meta({
  title: 'HOCs/Telemetry/withLogger',
  component: WithLoggerDemo,
  parameters: hocDocs('withLogger'),
  args: { log: fn(), value: 12 },
  argTypes: { log: noControl('A function. The Chain lists its calls.'), value: range(0, 50) },
});

export const Playground = meta.story({
  async play({ args }) {
    await waitFor(() =>
      expect(args.log).toHaveBeenLastCalledWith('Stat mounted', { caption: 'Orders', value: 12 }),
    );
  },
});

export const UseLogger = meta.story({
  name: 'useLogger',
  ...storyOf('useLogger', UseLoggerDemo),
  async play({ args }) {
    await waitFor(() => expect(args.log).toHaveBeenLastCalledWith('Orders mounted', { value: 12 }));
  },
});
