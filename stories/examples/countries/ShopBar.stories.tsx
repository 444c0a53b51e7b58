import { fn } from 'storybook/test';
import preview from '../../../.storybook/preview';
import { ShopBar } from '../../../src/examples/countries/ShopBar';
import { sampleMarkets } from '../../backend/sampleData';
import { range } from '../../parts/controls';
import { inBox } from '../../parts/inBox';
import { expectText } from '../../parts/waiting';
import { exampleDocs } from '../exampleDocs';

const meta = preview.meta({
  title: 'Examples/Countries/ShopBar',
  component: ShopBar,
  parameters: exampleDocs('ShopBar'),
  decorators: [inBox({ width: 560, minHeight: 240 })],
  args: { markets: sampleMarkets, country: 'GB', price: 40, unsaved: false, onChoose: fn() },
  argTypes: { price: range(0, 500) },
});

export const Playground = meta.story({ play: expectText('£34.00') });
