import { expect, fn, mocked } from 'storybook/test';
import preview from '../../../.storybook/preview';
import { CountryChooser } from '../../../src/examples/countries/CountryChooser';
import { sampleMarkets } from '../../backend/sampleData';
import { inBox } from '../../parts/inBox';
import { exampleDocs } from '../exampleDocs';

const meta = preview.meta({
  title: 'Examples/Countries/CountryChooser',
  component: CountryChooser,
  parameters: exampleDocs('CountryChooser'),
  decorators: [inBox({ width: 180, height: 220 })],
  args: { countries: sampleMarkets, value: 'SE', label: 'Country', onChange: fn() },
  argTypes: {
    value: { control: { type: 'select' }, options: sampleMarkets.map(({ code }) => code) },
  },
});

export const Playground = meta.story();

export const Open = meta.story({
  async play({ canvas, userEvent }) {
    await userEvent.click(canvas.getByRole('combobox', { name: 'Country' }));
    await expect(canvas.getAllByRole('option')).toHaveLength(5);
  },
});

export const ByKeyboard = meta.story({
  async play({ canvas, userEvent, args }) {
    const chooser = canvas.getByRole('combobox');
    await userEvent.tab();
    await userEvent.keyboard('{ArrowDown}{ArrowDown}{Enter}');
    await userEvent.keyboard('j ');
    await userEvent.keyboard('{End}{ArrowUp}{Home}{Enter}');
    await userEvent.keyboard('{End}{Escape}');
    await expect(mocked(args.onChange).mock.calls).toEqual([['CH'], ['JP'], ['FR']]);
    await expect(chooser).toHaveAttribute('aria-expanded', 'false');
    await expect(chooser).toHaveFocus();
  },
});
