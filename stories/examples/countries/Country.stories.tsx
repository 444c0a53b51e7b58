import preview from '../../../.storybook/preview';
import { Country } from '../../../src/examples/countries/Country';
import { inBox } from '../../parts/inBox';
import { expectText } from '../../parts/waiting';
import { exampleDocs } from '../exampleDocs';

const meta = preview.meta({
  title: 'Examples/Countries/Country',
  component: Country,
  parameters: exampleDocs('Country'),
  decorators: [inBox({ width: 180 })],
  args: { code: 'SE', name: 'Sweden' },
});

export const Playground = meta.story({ play: expectText('Sweden') });
