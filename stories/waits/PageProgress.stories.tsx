import { useState } from 'react';
import { expect, waitFor } from 'storybook/test';
import preview from '../../.storybook/preview';
import { PageProgress } from '../../src/waits/page-bar/PageProgress';
import props from '../../src/waits/page-bar/PageProgress.tsx?props';
import { Button } from '../parts/Button';
import { range } from '../parts/controls';
import { inBox } from '../parts/inBox';
import { expectSpinner } from '../parts/waiting';
import { forcedColors, reducedMotion } from '../spinners/indicatorStories';
import { toFields } from '../../workshop/controls/toFields';
import { timingArgs, timingControls } from '../hocs/fallbacks';
import { codeOf } from '../hocs/sources';

const meta = preview.meta({
  title: 'Waits/PageProgress',
  // Links and baselines name its stories by this.
  id: 'hocs-states-pageprogress',
  component: PageProgress,
  parameters: {
    useIt: false,
    fields: toFields(props),
  },
  // A transform makes this box the window, as far as the bar can tell.
  decorators: [
    inBox({
      width: 420,
      padding: 24,
      transform: 'scale(1)',
      border: '1px solid var(--meanwhile-border)',
      background: 'var(--meanwhile-surface)',
    }),
  ],
  args: { pending: true, height: 3, label: 'Loading', decorative: false, ...timingArgs },
  argTypes: { height: range(1, 12), ...timingControls },
  render: (args) => (
    <>
      <PageProgress {...args} />
      The last page stays until the next one is ready.
    </>
  ),
});

/** The guide [Which wait](?path=/docs/guides-which-wait--docs) connects it to React Router and Next.js. */
export const Playground = meta.story({
  parameters: { docs: codeOf('PageProgress') },
  play: expectSpinner,
});

export const Arriving = meta.story({
  render: function Navigating(args) {
    const [pending, setPending] = useState(false);
    return (
      <>
        <PageProgress {...args} pending={pending} />
        <Button onClick={() => setPending(!pending)}>{pending ? 'Arrive' : 'Set out'}</Button>
      </>
    );
  },
  async play({ canvas, userEvent }) {
    await userEvent.click(canvas.getByRole('button'));
    const bar = await canvas.findByRole('progressbar');
    await userEvent.click(canvas.getByRole('button'));
    await waitFor(() => expect(bar).not.toBeInTheDocument());
  },
});

export const ReducedMotion = meta.story({
  parameters: { chromatic: reducedMotion.chromatic },
  play: expectSpinner,
});

export const ForcedColours = meta.story({
  parameters: { chromatic: forcedColors.chromatic },
  play: expectSpinner,
});
