import preview from '../../../.storybook/preview';
import { Grid } from '../../../src/examples/grid/Grid';
import { range, textBox } from '../../parts/controls';
import { inBox } from '../../parts/inBox';
import { expectText } from '../../parts/waiting';
import { exampleDocs } from '../exampleDocs';

const meta = preview.meta({
  title: 'Examples/Small ones/Grid',
  component: Grid,
  parameters: exampleDocs('Grid'),
  decorators: [inBox({})],
  args: { columns: 2, children: '' },
  argTypes: { children: textBox, columns: range(1, 4) },
  render: (args) => (
    <Grid {...args}>
      {args.children ||
        ['North', 'East', 'South', 'West'].map((name) => <Grid.Cell key={name}>{name}</Grid.Cell>)}
    </Grid>
  ),
});

export const Playground = meta.story({ play: expectText('West') });
