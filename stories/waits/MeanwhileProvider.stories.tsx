import { useState, type ReactElement } from 'react';
import { expect } from 'storybook/test';
import preview from '../../.storybook/preview';
import { compose } from '../../src/hocs/core/compose';
import { MeanwhileProvider } from '../../src/waits/provider/MeanwhileProvider';
import { withError } from '../../src/hocs/states/withError';
import { withLoading } from '../../src/hocs/states/withLoading';
import { withSkeleton } from '../../src/hocs/states/withSkeleton';
import { PendingButton } from '../../src/waits/button/PendingButton';
import { textBox } from '../parts/controls';
import { Column } from '../parts/layout';
import { fallbackControl } from '../hocs/fallbackControl';
import { errorFallbackControl, timingArgs, timingControls } from '../hocs/fallbacks';
import { Stat } from '../hocs/parts/Stat';
import { codeOf } from '../hocs/sources';
import { lifeArgs, lifeControls } from './lifeControls';

const Guarded = compose(withLoading, withError)(Stat);

const Sampled = withSkeleton({ sample: { caption: 'Bestellungen', value: '1.000' } })(Stat);

/** A wait that can be had again, for the settings that show at its end. */
function Reloading(): ReactElement {
  const [loading, setLoading] = useState(false);
  async function reload(): Promise<void> {
    setLoading(true);
    await new Promise((resolve) => setTimeout(resolve, 900));
    setLoading(false);
  }
  return (
    <>
      <Sampled caption="Bestellungen" value="1.284" loading={loading} />
      <PendingButton className="ui-button" showOutcome onClick={reload}>
        Neu laden
      </PendingButton>
    </>
  );
}

const meta = preview.meta({
  title: 'Waits/MeanwhileProvider',
  // Links and baselines name its stories by this.
  id: 'hocs-states-meanwhileprovider',
  component: MeanwhileProvider,
  parameters: { useIt: false },
  args: {
    skeletons: true,
    ...timingArgs,
    ...lifeArgs,
    texts: {
      loading: 'Wird geladen',
      errorTitle: 'Das hat nicht geklappt',
      retry: 'Noch einmal',
      slow: 'Das dauert länger als sonst.',
      offline: 'Keine Verbindung.',
      loaded: 'Fertig geladen',
      succeeded: 'Erledigt',
    },
    children: '',
  },
  argTypes: {
    children: textBox,
    ...timingControls,
    ...lifeControls,
    fallback: fallbackControl,
    errorFallback: errorFallbackControl,
  },
  render: (args) => (
    <MeanwhileProvider {...args}>
      <Column>
        <Guarded caption="Umsatz" value="86.000 €" loading />
        <Guarded caption="Umsatz" value="86.000 €" error="Beispielfehler" retry={() => {}} />
        <Reloading />
        {args.children}
      </Column>
    </MeanwhileProvider>
  ),
});

export const Playground = meta.story({
  parameters: { docs: codeOf('MeanwhileProvider') },
  async play({ canvas }) {
    await expect(await canvas.findByRole('progressbar', { name: 'Wird geladen' })).toBeVisible();
    await expect(canvas.getByRole('button', { name: 'Noch einmal' })).toBeVisible();
  },
});
