import preview from '../../../.storybook/preview';
import { IntegratedScreen } from '../../../src/examples/sales/IntegratedScreen';
import { textBox } from '../../parts/controls';
import { exampleDocs } from '../exampleDocs';
import { screenMeta, screenStories, type ScreenArgs } from './screenStories';

const meta = preview.type<{ args: ScreenArgs }>().meta({
  title: 'Examples/Sales screen/IntegratedScreen',
  component: IntegratedScreen,
  parameters: exampleDocs('IntegratedScreen'),
  ...screenMeta,
  args: { ...screenMeta.args, loading: false, error: '' },
  argTypes: { ...screenMeta.argTypes, error: textBox },
});

const stories = screenStories({ requests: 1, spared: 0 });

export const Playground = meta.story(stories.playground);
export const Loading = meta.story(stories.loading);
export const ChartFails = meta.story(stories.chartFails);
export const Failing = meta.story(stories.failing);
export const Recovering = meta.story(stories.recovering);
export const Empty = meta.story(stories.empty);
