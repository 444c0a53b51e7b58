import preview from '../../../.storybook/preview';
import { expectText } from '../../parts/waiting';
import { hocDocs } from '../hocDocs';
import { WithThemeDemo } from './demos';

const meta = preview.meta({
  title: 'HOCs/Theme and viewport/withTheme',
  component: WithThemeDemo,
  parameters: hocDocs('withTheme'),
  args: { title: 'Theme' },
});

export const Playground = meta.story({ play: expectText(/accent is #/) });
