import preview from '../../../.storybook/preview';
import { Panel } from '../../../src/examples/ui/Panel';
import { Loading } from '../../../src/hocs/states/Loading';
import { Column } from '../../parts/layout';
import { expectSpinner } from '../../parts/waiting';
import { codeOf } from '../sources';

const meta = preview.meta({
  title: 'HOCs/States/Loading',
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
