import { expect } from 'storybook/test';
import preview from '../../../.storybook/preview';
import { SearchField } from '../../../src/examples/search-field/SearchField';
import { inBox } from '../../parts/inBox';
import { exampleDocs } from '../exampleDocs';

const meta = preview.meta({
  title: 'Examples/Small ones/SearchField',
  component: SearchField,
  parameters: exampleDocs('SearchField'),
  decorators: [inBox({})],
  args: { label: 'Search people' },
});

export const Playground = meta.story({
  async play({ canvas }) {
    await expect(canvas.getByRole('searchbox', { name: 'Search people' })).toBeVisible();
  },
});
