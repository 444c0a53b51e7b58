import type { FC, ReactElement } from 'react';
import type { InputType } from 'storybook/internal/csf';
import { range } from '../parts/controls';
import type { Backend, BackendSettings } from './Backend';
import { findBackend, openBackend } from './openBackend';

const table = { category: 'Backend' };

const FAILURES = {
  once: 'With `once`, a retry succeeds.',
  refresh: '`refresh` fails every request but the first.',
  writes: '`writes` spares reading.',
  chart: '`chart` fails only the query for revenue.',
};

/** `also` names what affects this story beyond a failure of every request. */
export function backendControls(
  ...also: (keyof typeof FAILURES | 'empty')[]
): Record<keyof BackendSettings | 'api', InputType> {
  const failures = also.filter((one) => one !== 'empty');
  const hidden = { table: { disable: true } };
  return {
    api: hidden,
    latency: { ...range(0, 5000, 50), description: 'How long each answer takes, in ms.', table },
    failure: {
      control: { type: 'radio' },
      options: ['none', 'server', 'network', ...failures],
      description: ['How requests fail.', ...failures.map((one) => FAILURES[one])].join(' '),
      table,
    },
    empty: also.includes('empty')
      ? { control: { type: 'boolean' }, description: 'Whether every list comes back empty.', table }
      : hidden,
  };
}

export const backendArgs: BackendSettings & { api: string } = {
  api: '',
  latency: 0,
  failure: 'none',
  empty: false,
};

interface Context {
  id: string;
  abortSignal: AbortSignal;
  args: BackendSettings & { api?: string; wait?: unknown };
}

async function loadBackend({ id, abortSignal, args }: Context): Promise<void> {
  const { latency, failure, empty, wait } = args;
  // A story gets a new signal each time it mounts. A new look for waits needs a wait to show it.
  const backend = await openBackend(id, abortSignal, { latency, failure, empty }, wait);
  // For the browser's console, and for tests of the built Storybook.
  Object.assign(globalThis, { sampleBackend: backend });
}

type Decorator = (Story: FC<{ args: object }>, context: Context) => ReactElement;

function giveApi(addressOf: (backend: Backend) => string): Decorator {
  return (Story, { id, args: { latency: _, failure: __, empty: ___, ...args } }) => (
    <Story args={{ ...args, api: args.api || addressOf(findBackend(id)) }} />
  );
}

/**
 * Spread into a meta: its stories get a backend, set by their args, and its address as `api`. Each change
 * of a control gives it a new address, so the running story loads again and shows the change.
 */
export const withBackend = {
  loaders: [loadBackend],
  decorators: [giveApi(({ api, changes }) => (changes ? `${api}.${changes}` : api))],
};

/** The same with one address, for a story that would lose typed text to a new one. See `useRefreshOnChange`. */
export const withSteadyBackend = { ...withBackend, decorators: [giveApi(({ api }) => api)] };
