import { expect, waitFor } from 'storybook/test';
import preview from '../../.storybook/preview';
import { FOREVER, type BackendSettings } from '../backend/Backend';
import { backendArgs, backendControls, withBackend } from '../backend/withBackend';
import { timingArgs, timingControls } from '../hocs/fallbacks';
import { codeOf } from '../hocs/sources';
import { textBox } from '../parts/controls';
import { expectSpinner } from '../parts/waiting';
import { OwnerSelect } from './OwnerSelect';

const meta = preview.type<{ args: BackendSettings }>().meta({
  title: 'Waits/useAsync',
  component: OwnerSelect,
  parameters: { useIt: false },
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
    ...backendControls('once', 'refresh', 'empty'),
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
