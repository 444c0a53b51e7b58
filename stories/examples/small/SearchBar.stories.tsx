import { expect } from 'storybook/test';
import preview from '../../../.storybook/preview';
import { SearchBar } from '../../../src/examples/search-field/SearchBar';
import { inBox } from '../../parts/inBox';
import { exampleDocs } from '../exampleDocs';

const meta = preview.meta({
  title: 'Examples/Small ones/SearchBar',
  component: SearchBar,
  parameters: exampleDocs('SearchBar'),
  decorators: [inBox({})],
  args: { label: 'Search people' },
});

export const Playground = meta.story();

export const Focused = meta.story({
  async play({ canvas, userEvent }) {
    await userEvent.click(await canvas.findByRole('button', { name: 'Focus it' }));
    await expect(canvas.getByRole('searchbox')).toHaveFocus();
  },
});
