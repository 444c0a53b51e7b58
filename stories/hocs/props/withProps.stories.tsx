import preview from '../../../.storybook/preview';
import { expectText } from '../../parts/waiting';
import { hocDocs } from '../hocDocs';
import { WithPropsDemo } from './demos';

const meta = preview.meta({
  title: 'HOCs/Props/withProps',
  component: WithPropsDemo,
  parameters: hocDocs('withProps'),
  args: { greeting: 'Hello', name: 'Ada Sample', title: 'Welcome' },
});

export const Playground = meta.story({ play: expectText('Hello, Ada Sample.') });
