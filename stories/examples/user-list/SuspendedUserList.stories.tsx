import { QueryClient, QueryClientProvider } from '@tanstack/react-query';
import { useState, type FC, type ReactElement } from 'react';
import preview from '../../../.storybook/preview';
import type { ApiProps } from '../../../src/examples/ui/ApiProps';
import { SuspendedUserList } from '../../../src/examples/user-list/SuspendedUserList';
import { FOREVER, type BackendSettings } from '../../backend/Backend';
import { backendArgs, backendControls, withBackend } from '../../backend/withBackend';
import { expectCrash } from '../../parts/expectCrash';
import { inBox } from '../../parts/inBox';
import { expectSpinner, expectText } from '../../parts/waiting';
import { exampleDocs } from '../exampleDocs';
import { recovers } from '../recovers';
import { waitControl, withWait, type WaitArgs } from '../withWait';

function WithClient(Story: FC): ReactElement {
  const [client] = useState(() => new QueryClient());
  return (
    <QueryClientProvider client={client}>
      <Story />
    </QueryClientProvider>
  );
}

const meta = preview.type<{ args: WaitArgs & BackendSettings & ApiProps }>().meta({
  title: 'Examples/User list/SuspendedUserList',
  component: SuspendedUserList,
  parameters: exampleDocs('SuspendedUserList'),
  loaders: withBackend.loaders,
  decorators: [WithClient, inBox({}, 'Team'), ...withBackend.decorators, withWait],
  args: { wait: 'skeleton', ...backendArgs },
  argTypes: { wait: waitControl, ...backendControls('once', 'empty') },
});

export const Playground = meta.story({ args: { latency: 900 }, play: expectText('Ada Sample') });

export const Loading = meta.story({ args: { latency: FOREVER }, play: expectSpinner });

/** The skeleton, an error, a retry, and then the data. */
export const Recovering = meta.story({
  ...recovers('Ada Sample'),
  args: { latency: 900, failure: 'once' },
  beforeEach: expectCrash,
});
