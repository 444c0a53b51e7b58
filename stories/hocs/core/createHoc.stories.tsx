import preview from '../../../.storybook/preview';
import { range } from '../../parts/controls';
import { expectText } from '../../parts/waiting';
import { hocDocs } from '../hocDocs';
import { noteArgs } from '../Note';
import { CreateHocDemo } from './demos';

const meta = preview.meta({
  title: 'HOCs/Composition/createHoc',
  component: CreateHocDemo,
  parameters: hocDocs('createHoc'),
  args: { length: 10, ...noteArgs },
  argTypes: { length: range(1, 40) },
});

export const Playground = meta.story({ play: expectText('Ready when…') });
