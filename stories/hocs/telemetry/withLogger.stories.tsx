import { expect, fn, waitFor } from 'storybook/test';
import preview from '../../../.storybook/preview';
import { hocDocs } from '../hocDocs';
import { noteArgs } from '../Note';
import { WithLoggerDemo } from './demos';

const meta = preview.meta({
  title: 'HOCs/Telemetry/withLogger',
  component: WithLoggerDemo,
  parameters: hocDocs('withLogger'),
  args: { log: fn(), ...noteArgs },
});

export const Playground = meta.story({
  async play({ args }) {
    await waitFor(() => expect(args.log).toHaveBeenCalledWith('Note mounted', noteArgs));
  },
});
