import preview from '../../../.storybook/preview';
import { expectText } from '../../parts/waiting';
import { hocDocs } from '../hocDocs';
import { LifecycleDemo } from './stateDemos';

const meta = preview.meta({
  title: 'HOCs/Props/lifecycle',
  component: LifecycleDemo,
  parameters: hocDocs('lifecycle'),
});

export const Playground = meta.story({ play: expectText('100%') });
