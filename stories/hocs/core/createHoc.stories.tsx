import preview from '../../../.storybook/preview';
import { range, textBox } from '../../parts/controls';
import { expectText } from '../../parts/waiting';
import { hocDocs } from '../hocDocs';
import { CreateHocDemo } from './demos';

const meta = preview.meta({
  title: 'HOCs/Composition/createHoc',
  component: CreateHocDemo,
  parameters: hocDocs('createHoc'),
  args: {
    length: 24,
    name: 'Ada Sample',
    detail: 'I tuned the easing again, and now the ring feels calm at every size.',
    children: '',
  },
  argTypes: { children: textBox, length: range(1, 80) },
});

export const Playground = meta.story({ play: expectText('I tuned the easing again…') });
