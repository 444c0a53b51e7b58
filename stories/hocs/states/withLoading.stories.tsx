import { useState } from 'react';
import { expect, waitFor } from 'storybook/test';
import preview from '../../../.storybook/preview';
import { FOREVER } from '../../backend/Backend';
import { Button } from '../../parts/Button';
import { range } from '../../parts/controls';
import { Column } from '../../parts/layout';
import { expectSpinner, expectText } from '../../parts/waiting';
import { fallbackControl } from '../fallbackControl';
import { keepMountedControl, timingArgs, timingControls } from '../fallbacks';
import { hocDocs } from '../hocDocs';
import { storyOf } from '../storyOf';
import { WithLoadingDemo } from './demos';
import { LoadingGateDemo, UseDelayedLoadingDemo } from './hookDemos';

const meta = preview.meta({
  title: 'HOCs/States/withLoading',
  component: WithLoadingDemo,
  parameters: hocDocs('withLoading'),
  args: { request: 900, ...timingArgs, keepMounted: false, label: 'Loading' },
  argTypes: {
    request: range(0, 5000, 50),
    ...timingControls,
    fallback: fallbackControl,
    keepMounted: keepMountedControl,
  },
});

export const Playground = meta.story({ play: expectText('Ada Sample') });

export const Waiting = meta.story({ args: { request: FOREVER }, play: expectSpinner });

/** During a reload the content stays, inert, under the spinner. */
export const KeepMounted = meta.story({
  args: { keepMounted: true },
  render: function Reloading(args) {
    const [request, setRequest] = useState(0);
    return (
      <Column>
        <WithLoadingDemo {...args} request={request} />
        <Button onClick={() => setRequest(request ? 0 : FOREVER)}>
          {request ? 'Answer' : 'Ask, and get no answer'}
        </Button>
      </Column>
    );
  },
  async play({ canvas, userEvent }) {
    await canvas.findByText('Ada Sample');
    await userEvent.click(canvas.getByRole('button', { name: /no answer/ }));
    await canvas.findByRole('progressbar');
    await waitFor(() => expect(canvas.getByText('Ada Sample').closest('[inert]')).not.toBeNull());
  },
});

export const LoadingGate = meta.story({
  name: 'LoadingGate',
  ...storyOf('LoadingGate', LoadingGateDemo),
  play: expectText('1,284'),
});

export const UseDelayedLoading = meta.story({
  name: 'useDelayedLoading',
  ...storyOf('useDelayedLoading', UseDelayedLoadingDemo),
  play: expectText('Saved'),
});
