import preview from '../../.storybook/preview';
import { Panel } from '../../src/examples/ui/Panel';
import { Loading } from '../../src/waits/loading/Loading';
import { Column } from '../parts/layout';
import { expectSpinner } from '../parts/waiting';
import { codeOf } from '../hocs/sources';

const meta = preview.meta({
  title: 'Waits/Loading',
  // Links and baselines name its stories by this.
  id: 'hocs-states-loading',
  component: Loading,
  parameters: { useIt: false },
  args: { label: 'Loading' },
  decorators: [
    (Story) => (
      <Column>
        <Panel title="Sample panel">
          <Story />
        </Panel>
      </Column>
    ),
  ],
});

export const Playground = meta.story({
  parameters: { docs: codeOf('Loading') },
  play: expectSpinner,
});
