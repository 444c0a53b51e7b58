import { expect, fn } from 'storybook/test';
import preview from '../../../.storybook/preview';
import { ToneButton } from '../../../src/examples/themed-button/ToneButton';
import { themes } from '../../../src/hocs/theme/themes';
import { inBox } from '../../parts/inBox';
import { exampleDocs } from '../exampleDocs';

const meta = preview.meta({
  title: 'Examples/Small ones/ToneButton',
  component: ToneButton,
  parameters: exampleDocs('ToneButton'),
  decorators: [inBox({ width: 160 })],
  args: { theme: themes.light, label: 'Save changes', tone: 'success', onClick: fn() },
});

export const Playground = meta.story();

export const Pressed = meta.story({
  async play({ canvas, userEvent, args }) {
    await userEvent.click(await canvas.findByRole('button', { name: 'Save changes' }));
    await expect(args.onClick).toHaveBeenCalledOnce();
  },
});
