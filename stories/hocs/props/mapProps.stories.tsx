import preview from '../../../.storybook/preview';
import { expectText } from '../../parts/waiting';
import { hocDocs } from '../hocDocs';
import { MapPropsDemo } from './demos';

const meta = preview.meta({
  title: 'HOCs/Props/mapProps',
  component: MapPropsDemo,
  parameters: hocDocs('mapProps'),
  args: { first_name: 'Ada', last_name: 'Sample', job_title: 'Motion designer' },
});

export const Playground = meta.story({ play: expectText('Ada Sample') });
