import type { FC, ReactElement } from 'react';
import type { InputType } from 'storybook/internal/csf';
import { range } from '../parts/controls';
import type { BackendSettings } from './Backend';
import { findBackend, openBackend } from './openBackend';

const table = { category: 'Backend' };

export const backendControls: Record<keyof BackendSettings | 'api', InputType> = {
  api: {
    description: "The address of the API. Left empty, it is the story's own sample backend.",
    table,
  },
  latency: { ...range(0, 5000, 50), description: 'How long each answer takes, in ms.', table },
  failure: {
    control: { type: 'radio' },
    options: ['none', 'once', 'server', 'network', 'writes', 'chart'],
    description:
      'How requests fail. With `once`, a retry succeeds. `writes` spares reading, and `chart` fails only the query for revenue.',
    table,
  },
  empty: {
    control: { type: 'boolean' },
    description: 'Whether every list comes back empty.',
    table,
  },
};

export const backendArgs: BackendSettings & { api: string } = {
  api: '',
  latency: 0,
  failure: 'none',
  empty: false,
};

interface Context {
  id: string;
  abortSignal: AbortSignal;
  args: BackendSettings & { api?: string };
}

const loadBackend = ({
  id,
  abortSignal,
  args: { latency, failure, empty },
}: Context): Promise<void> =>
  // A story gets a new signal each time it mounts.
  openBackend(id, abortSignal, { latency, failure, empty });

const giveApi = (
  Story: FC<{ args: object }>,
  { id, args: { latency, failure, empty, ...args } }: Context,
): ReactElement => (
  <Story
    key={JSON.stringify([latency, failure, empty])}
    args={{ ...args, api: args.api || findBackend(id).api }}
  />
);

/** Spread into a meta: its stories get a backend, set by their args, and its address as `api`. */
export const withBackend = { loaders: [loadBackend], decorators: [giveApi] };
