import { expect, waitFor } from 'storybook/test';
import preview from '../../../.storybook/preview';
import { hocDocs } from '../hocDocs';
import { PureDemo } from './demos';

// Always the same element, so that Storybook's own renders are not counted.
const page = <PureDemo />;

const meta = preview.meta({
  title: 'HOCs/Composition/pure',
  component: PureDemo,
  parameters: hocDocs('pure'),
  render: () => page,
});

export const Playground = meta.story({
  async play({ canvas }) {
    await waitFor(() => expect(canvas.getByLabelText('Renders with pure')).toHaveTextContent('1'));
  },
});

export const RenderedAgain = meta.story({
  async play({ canvas, userEvent }) {
    await userEvent.click(await canvas.findByRole('button', { name: 'Render the page again' }));
    await waitFor(() =>
      expect(canvas.getByLabelText('Renders without pure')).toHaveTextContent('2'),
    );
    await expect(canvas.getByLabelText('Renders with pure')).toHaveTextContent('1');
  },
});
