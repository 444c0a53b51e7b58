import preview from '../../.storybook/preview';
import { withOnline } from '../../src/components/withOnline';

const Status = withOnline(({ online }: { online: boolean }) => (
  <p>{online ? 'Online' : 'Offline'}</p>
));

const meta = preview.meta({
  title: 'Components/withOnline',
  component: Status,
  parameters: { useIt: false },
});

export const Playground = meta.story({});
