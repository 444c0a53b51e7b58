import { expect, fn } from 'storybook/test';
import preview from '../../../.storybook/preview';
import { textBox } from '../../parts/controls';
import { expectText } from '../../parts/waiting';
import { errorFallbackControl } from '../fallbacks';
import { hocDocs } from '../hocDocs';
import { noteArgs } from '../Note';
import { WithErrorDemo } from './demos';

const meta = preview.meta({
  title: 'HOCs/States/withError',
  component: WithErrorDemo,
  parameters: hocDocs('withError'),
  args: { error: 'The sample server is taking a nap.', retry: fn(), ...noteArgs },
  argTypes: { error: textBox, fallback: errorFallbackControl },
});

export const Playground = meta.story({
  async play({ canvas, userEvent, args }) {
    await userEvent.click(await canvas.findByRole('button', { name: 'Try again' }));
    await expect(args.retry).toHaveBeenCalledOnce();
  },
});

export const NoError = meta.story({ args: { error: '' }, play: expectText('Ready when you are.') });
