import preview from '../../../.storybook/preview';
import { expectText } from '../../parts/waiting';
import { hocDocs } from '../hocDocs';
import { DefaultPropsDemo } from './demos';

const meta = preview.meta({
  title: 'HOCs/Props/defaultProps',
  component: DefaultPropsDemo,
  parameters: hocDocs('defaultProps'),
  args: { detail: 'Guest' },
});

export const Playground = meta.story({ play: expectText('Guest') });
