import { expect } from 'storybook/test';
import preview from '../../.storybook/preview';
import { compose } from '../../src/hocs/core/compose';
import { MeanwhileProvider } from '../../src/waits/provider/MeanwhileProvider';
import { withError } from '../../src/hocs/states/withError';
import { withLoading } from '../../src/hocs/states/withLoading';
import { textBox } from '../parts/controls';
import { Column } from '../parts/layout';
import { fallbackControl } from '../hocs/fallbackControl';
import { errorFallbackControl, timingArgs, timingControls } from '../hocs/fallbacks';
import { Stat } from '../hocs/parts/Stat';
import { codeOf } from '../hocs/sources';
import { lifeArgs, lifeControls } from './timingFields';

const Guarded = compose(withLoading, withError)(Stat);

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
