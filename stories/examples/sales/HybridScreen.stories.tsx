import preview from '../../../.storybook/preview';
import { HybridScreen } from '../../../src/examples/sales/HybridScreen';
import { exampleDocs } from '../exampleDocs';
import { screenMeta, screenStories, type ScreenArgs } from './screenStories';

const meta = preview.type<{ args: ScreenArgs }>().meta({
  title: 'Examples/Sales screen/HybridScreen',
  component: HybridScreen,
  parameters: exampleDocs('HybridScreen'),
  ...screenMeta,
});

const stories = screenStories({ requests: 2, spared: 2 });

export const Playground = meta.story(stories.playground);
export const Loading = meta.story(stories.loading);
export const ChartFails = meta.story(stories.chartFails);
export const Failing = meta.story(stories.failing);
export const Recovering = meta.story(stories.recovering);
export const Empty = meta.story(stories.empty);
