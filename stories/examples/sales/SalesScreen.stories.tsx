import preview from '../../../.storybook/preview';
import { SalesScreen } from '../../../src/examples/sales/SalesScreen';
import { sampleSales } from '../../backend/sampleData';
import { inBox } from '../../parts/inBox';
import { expectText } from '../../parts/waiting';
import { exampleDocs } from '../exampleDocs';

const meta = preview.meta({
  title: 'Examples/Sales screen/SalesScreen',
  component: SalesScreen,
  parameters: exampleDocs('SalesScreen'),
  decorators: [inBox({ width: 520 })],
  args: { ...sampleSales },
});

export const Playground = meta.story({ play: expectText('1,284') });
