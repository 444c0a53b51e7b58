import preview from '../../../.storybook/preview';
import { LoadingGrid } from '../../../src/examples/grid/LoadingGrid';
import { range, textBox } from '../../parts/controls';
import { inBox } from '../../parts/inBox';
import { expectSpinner, expectText } from '../../parts/waiting';
import { exampleDocs } from '../exampleDocs';

const meta = preview.meta({
  title: 'Examples/Small ones/LoadingGrid',
  component: LoadingGrid,
  parameters: exampleDocs('LoadingGrid'),
  decorators: [inBox({})],
  args: { columns: 4, loading: false, children: '' },
  argTypes: { children: textBox, columns: range(1, 4) },
  render: (args) => (
    <LoadingGrid {...args}>
      {args.children ||
        ['North', 'East', 'South', 'West'].map((name) => (
          <LoadingGrid.Cell key={name}>{name}</LoadingGrid.Cell>
        ))}
    </LoadingGrid>
  ),
});

export const Playground = meta.story({ play: expectText('West') });

export const Loading = meta.story({ args: { loading: true }, play: expectSpinner });
