import type { FC } from 'react';
import { expect, waitFor } from 'storybook/test';
import preview from '../../../.storybook/preview';
import type { ApiProps } from '../../../src/examples/ui/ApiProps';
import { FOREVER, type BackendSettings } from '../../backend/Backend';
import { backendArgs, backendControls, withBackend } from '../../backend/withBackend';
import { expectSpinner, expectText } from '../../parts/waiting';
import { fallbackControl } from '../fallbackControl';
import { errorFallbackControl } from '../fallbacks';
import { hocDocs } from '../hocDocs';
import { storyOf } from '../storyOf';
import { WithPlaceholderDemo } from './demos';
import { PlaceholderDemo } from './hookDemos';

const meta = preview.type<{ args: BackendSettings & ApiProps }>().meta({
  title: 'HOCs/States/withPlaceholder',
  component: WithPlaceholderDemo,
  parameters: hocDocs('withPlaceholder'),
  loaders: withBackend.loaders,
  // A new address is a new picture.
  decorators: [
    (Story: FC, { args }: { args: ApiProps }) => <Story key={args.api} />,
    ...withBackend.decorators,
  ],
  args: { ...backendArgs, latency: 400, alt: 'A sample picture' },
  argTypes: {
    ...backendControls(),
    fallback: fallbackControl,
    errorFallback: errorFallbackControl,
  },
});

export const Playground = meta.story({
  async play({ canvas }) {
    await waitFor(() => expect(canvas.getByAltText('A sample picture')).toBeVisible());
  },
});

export const Waiting = meta.story({ args: { latency: FOREVER }, play: expectSpinner });

export const Failing = meta.story({
  args: { failure: 'server' },
  play: expectText('The picture did not load.'),
});

export const Placeholder = meta.story({
  name: 'Placeholder',
  ...storyOf('Placeholder', PlaceholderDemo),
  play: (context) => Playground.play(context),
});
