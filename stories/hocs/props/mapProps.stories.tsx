import preview from '../../../.storybook/preview';
import { expectText } from '../../parts/waiting';
import { hocDocs } from '../hocDocs';
import { MapPropsDemo } from './demos';

const meta = preview.meta({
  title: 'HOCs/Props/mapProps',
  component: MapPropsDemo,
  parameters: hocDocs('mapProps'),
  args: { greeting: 'Welcome back', name: 'Ada Sample' },
});

export const Playground = meta.story({ play: expectText('Signed in as Ada Sample.') });
