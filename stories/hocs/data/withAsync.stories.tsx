import type { FC, ReactElement } from 'react';
import { expect } from 'storybook/test';
import preview from '../../../.storybook/preview';
import type { ApiProps } from '../../../src/examples/ui/ApiProps';
import type { BackendSettings } from '../../backend/Backend';
import { useRefreshOnChange } from '../../backend/useRefreshOnChange';
import { backendArgs, backendControls, withSteadyBackend } from '../../backend/withBackend';
import { textBox } from '../../parts/controls';
import { expectText } from '../../parts/waiting';
import { timingArgs, timingControls } from '../fallbacks';
import { hocDocs } from '../hocDocs';
import { client, WithAsyncDemo } from './demos';

function Refreshing({ api, Story }: ApiProps & { Story: FC }): ReactElement {
  useRefreshOnChange(api, () => client.refetchQueries({ queryKey: [api] }));
  return <Story />;
}

const meta = preview.type<{ args: BackendSettings & ApiProps }>().meta({
  title: 'HOCs/Data/withAsync',
  component: WithAsyncDemo,
  parameters: hocDocs('withAsync'),
  loaders: withSteadyBackend.loaders,
  decorators: [
    (Story: FC, { args }: { args: ApiProps }) => <Refreshing api={args.api} Story={Story} />,
    ...withSteadyBackend.decorators,
  ],
  args: {
    ...timingArgs,
    ...backendArgs,
    latency: 400,
    showEmail: true,
    enabled: true,
    search: 'e',
    refreshError: 'beside' as const,
    idleFallback: 'Nothing was asked for.',
  },
  argTypes: {
    ...backendControls('once', 'empty'),
    ...timingControls,
    idleFallback: textBox,
    search: { control: { type: 'inline-radio' }, options: ['e', 'ample', 'Cleo'] },
    refreshError: { control: { type: 'inline-radio' }, options: ['beside', 'replace', 'silent'] },
  },
});

export const Playground = meta.story({ play: expectText('Ada Sample') });

export const Idle = meta.story({
  args: { enabled: false },
  play: expectText('Nothing was asked for.'),
});

export const Recovering = meta.story({
  args: { failure: 'once', latency: 0 },
  async play({ canvas, userEvent }) {
    await userEvent.click(await canvas.findByRole('button', { name: 'Try again' }));
    await expect(await canvas.findByText('Ada Sample')).toBeVisible();
  },
});
