import preview from '../../.storybook/preview';
import { Dialog } from '../../src/components/Dialog';

const meta = preview.meta({
  title: 'Components/Dialog',
  component: Dialog,
  parameters: { docs: { story: { inline: false, height: '260px' } } },
});

export const Playground = meta.story({
  args: { open: true, title: 'Sample dialog', children: <p>Sample text</p> },
});
