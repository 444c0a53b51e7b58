import { expect } from 'storybook/test';
import preview from '../../../.storybook/preview';
import { expectText } from '../../parts/waiting';
import { errorFallbackControl } from '../fallbacks';
import { hocDocs } from '../hocDocs';
import { WithErrorDemo } from './demos';

const meta = preview.meta({
  title: 'HOCs/States/withError',
  component: WithErrorDemo,
  parameters: hocDocs('withError'),
  args: { problem: 'The sample server is taking a nap.' },
  argTypes: { fallback: errorFallbackControl },
});

export const Playground = meta.story({ play: expectText(/taking a nap/) });

export const Retried = meta.story({
  async play({ canvas, userEvent }) {
    await userEvent.click(await canvas.findByRole('button', { name: 'Try again' }));
    await expect(await canvas.findByText('€86,000')).toBeVisible();
  },
});

export const NoError = meta.story({ args: { problem: '' }, play: expectText('€86,000') });
