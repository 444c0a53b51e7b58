import preview from '../../../.storybook/preview';
import { ProductGrid } from '../../../src/examples/products/ProductGrid';
import { sampleProducts } from '../../backend/sampleData';
import { inBox } from '../../parts/inBox';
import { expectText } from '../../parts/waiting';
import { exampleDocs } from '../exampleDocs';

const meta = preview.meta({
  title: 'Examples/Products/ProductGrid',
  component: ProductGrid,
  parameters: exampleDocs('ProductGrid'),
  decorators: [inBox({ width: 620 })],
  args: { products: sampleProducts.slice(0, 6) },
});

export const Playground = meta.story({ play: expectText('Sold out') });
