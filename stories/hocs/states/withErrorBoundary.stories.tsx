import { expect, fn } from 'storybook/test';
import preview from '../../../.storybook/preview';
import { expectCrash } from '../../parts/expectCrash';
import { expectText } from '../../parts/waiting';
import { errorFallbackControl } from '../fallbacks';
import { hocDocs } from '../hocDocs';
import { noteArgs } from '../Note';
import { WithErrorBoundaryDemo } from './demos';

const meta = preview.meta({
  title: 'HOCs/States/withErrorBoundary',
  component: WithErrorBoundaryDemo,
  parameters: hocDocs('withErrorBoundary'),
  beforeEach: expectCrash,
  args: { crash: true, onError: fn(), onReset: fn(), ...noteArgs },
  argTypes: { fallback: errorFallbackControl },
});

export const Playground = meta.story({
  async play({ canvas, args }) {
    await expect(await canvas.findByText(/Sample crash/)).toBeVisible();
    await expect(args.onError).toHaveBeenCalledOnce();
  },
});

export const Intact = meta.story({
  args: { crash: false },
  play: expectText('Ready when you are.'),
});
