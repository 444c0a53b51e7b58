import { expect, fn } from 'storybook/test';
import preview from '../../../.storybook/preview';
import { ThemedButton } from '../../../src/examples/themed-button/ThemedButton';
import { inBox } from '../../parts/inBox';
import { exampleDocs } from '../exampleDocs';

const meta = preview.meta({
  title: 'Examples/Small ones/ThemedButton',
  component: ThemedButton,
  parameters: exampleDocs('ThemedButton'),
  decorators: [inBox({ width: 160 })],
  args: { label: 'Save changes', tone: 'accent', onClick: fn() },
});

export const Playground = meta.story();

export const Pressed = meta.story({
  async play({ canvas, userEvent, args }) {
    await userEvent.click(await canvas.findByRole('button', { name: 'Save changes' }));
    await expect(args.onClick).toHaveBeenCalledOnce();
  },
});
