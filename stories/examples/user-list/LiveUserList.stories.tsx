import preview from '../../../.storybook/preview';
import type { ApiProps } from '../../../src/examples/ui/ApiProps';
import { LiveUserList } from '../../../src/examples/user-list/LiveUserList';
import { stateModes } from '../../../workshop/states/stateModes';
import { FOREVER, type BackendSettings } from '../../backend/Backend';
import { backendArgs, backendControls, withBackend } from '../../backend/withBackend';
import { textBox } from '../../parts/controls';
import { inBox } from '../../parts/inBox';
import { expectSpinner, expectText } from '../../parts/waiting';
import { exampleDocs } from '../exampleDocs';
import { recovers } from '../recovers';
import { waitControl, withWait, type WaitArgs } from '../withWait';

const meta = preview.type<{ args: WaitArgs & BackendSettings & ApiProps }>().meta({
  title: 'Examples/User list/LiveUserList',
  component: LiveUserList,
  parameters: exampleDocs('LiveUserList'),
  loaders: withBackend.loaders,
  decorators: [inBox({}, 'Team'), ...withBackend.decorators, withWait],
  args: { wait: 'skeleton', ...backendArgs, loading: false, error: '', showEmail: true },
  argTypes: { wait: waitControl, ...backendControls('once', 'empty'), error: textBox },
});

export const Playground = meta.story({
  parameters: { chromatic: { modes: stateModes } },
  args: { latency: 600 },
  play: expectText('Ada Sample'),
});

export const Loading = meta.story({ args: { latency: FOREVER }, play: expectSpinner });

export const LoadingWithASpinner = meta.story({
  args: { latency: FOREVER, wait: 'spinner' },
  play: expectSpinner,
});

export const Failing = meta.story({ args: { failure: 'server' }, play: expectText(/503/) });

/** Loading, an error, a retry, and then the data. */
export const Recovering = meta.story(recovers('Ada Sample'));

export const Empty = meta.story({ args: { empty: true }, play: expectText('Nobody here yet.') });
