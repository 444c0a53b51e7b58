import type { ReactElement } from 'react';
import { expect, waitFor } from 'storybook/test';
import preview from '../../.storybook/preview';
import type { ApiProps } from '../../src/examples/ui/ApiProps';
import { Panel } from '../../src/examples/ui/Panel';
import type { User } from '../../src/examples/user-list/UserList';
import { ArcSpinner } from '../../src/spinners/ArcSpinner';
import { useAsync, type UseAsyncOptions } from '../../src/waits/async/useAsync';
import { fetchJson } from '../../src/waits/data/fetchJson';
import { useData } from '../../src/waits/data/useData';
import { ErrorMessage } from '../../src/waits/error/ErrorMessage';
import { FOREVER, type BackendSettings } from '../backend/Backend';
import { backendArgs, backendControls, withBackend } from '../backend/withBackend';
import { timingArgs, timingControls } from '../hocs/fallbacks';
import { codeOf } from '../hocs/sources';
import { textBox } from '../parts/controls';
import { Column } from '../parts/layout';
import { expectSpinner } from '../parts/waiting';

function OwnerSelect({ api, ...options }: ApiProps & UseAsyncOptions): ReactElement {
  const users = useData({ key: `${api}/users`, load: (url) => fetchJson<User[]>(url) });
  const { status, data, error, retry, isShowing } = useAsync(users, options);
  return (
    <Column>
      <Panel title="Owner">
        <div className="ui-line">
          <select className="ui-input ui-grow" aria-label="Owner" disabled={status !== 'success'}>
            <option value="">Nobody</option>
            {data?.map(({ id, name }) => (
              <option key={id}>{name}</option>
            ))}
          </select>
          {isShowing && <ArcSpinner size={18} label={options.label} />}
        </div>
        {!!error && <ErrorMessage error={error} retry={retry} />}
      </Panel>
    </Column>
  );
}

const meta = preview.type<{ args: BackendSettings }>().meta({
  title: 'Waits/useAsync',
  component: OwnerSelect,
  parameters: {
    useIt: false,
    docs: {
      description: {
        component:
          'The logic of `Async` with no markup, for a select or a data grid that stays on screen. `useAsync(source, options)` returns `status`, `data`, `error`, `retry` and `isShowing`, which is true while a spinner should show.',
      },
    },
  },
  ...withBackend,
  args: {
    ...backendArgs,
    latency: 900,
    ...timingArgs,
    label: 'Loading the team',
    refreshError: 'beside' as const,
    keepMounted: false as const,
  },
  argTypes: {
    ...backendControls('once', 'empty'),
    ...timingControls,
    label: textBox,
    refreshError: { control: { type: 'inline-radio' }, options: ['beside', 'replace', 'silent'] },
    keepMounted: { control: { type: 'inline-radio' }, options: [false, 'live'] },
  },
});

export const Playground = meta.story({
  parameters: { docs: codeOf('useAsync') },
  async play({ canvas }) {
    await canvas.findByRole('option', { name: 'Ada Sample' });
    await waitFor(() => expect(canvas.queryByRole('progressbar')).toBeNull());
  },
});

/** The select is on screen from the start. */
export const Waiting = meta.story({ args: { latency: FOREVER }, play: expectSpinner });
