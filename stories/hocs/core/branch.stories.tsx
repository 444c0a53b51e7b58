import preview from '../../../.storybook/preview';
import { textBox } from '../../parts/controls';
import { expectText } from '../../parts/waiting';
import { hocDocs } from '../hocDocs';
import { BranchDemo } from './demos';

const meta = preview.meta({
  title: 'HOCs/Composition/branch',
  component: BranchDemo,
  parameters: hocDocs('branch'),
  args: { anonymous: true, name: 'Ada Sample', detail: 'Gave five stars', children: '' },
  argTypes: { children: textBox },
});

export const Playground = meta.story({ play: expectText('A. S.') });

export const OtherSide = meta.story({ args: { anonymous: false }, play: expectText('Ada Sample') });
