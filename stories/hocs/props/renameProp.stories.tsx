import preview from '../../../.storybook/preview';
import { expectText } from '../../parts/waiting';
import { hocDocs } from '../hocDocs';
import { RenamePropDemo } from './demos';

const meta = preview.meta({
  title: 'HOCs/Props/renameProp',
  component: RenamePropDemo,
  parameters: hocDocs('renameProp'),
  args: { heading: 'Passed as heading', text: 'Received as title.' },
  argTypes: { heading: { description: 'Reaches the component as `title`.' } },
});

export const Playground = meta.story({ play: expectText('Passed as heading') });
