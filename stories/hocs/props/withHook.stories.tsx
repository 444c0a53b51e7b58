import preview from '../../../.storybook/preview';
import { expectText } from '../../parts/waiting';
import { hocDocs } from '../hocDocs';
import { WithHookDemo } from './demos';

const meta = preview.meta({
  title: 'HOCs/Props/withHook',
  component: WithHookDemo,
  parameters: hocDocs('withHook'),
  args: { title: 'Welcome' },
});

export const Playground = meta.story({ play: expectText(/^Good (day|evening)/) });
