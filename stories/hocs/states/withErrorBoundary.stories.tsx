import { expect, fn } from 'storybook/test';
import preview from '../../../.storybook/preview';
import { expectCrash } from '../../parts/expectCrash';
import { expectText } from '../../parts/waiting';
import { errorFallbackControl } from '../fallbacks';
import { hocDocs } from '../hocDocs';
import { storyOf } from '../storyOf';
import { WithErrorBoundaryDemo } from './demos';
import { ErrorBoundaryDemo } from './hookDemos';

const meta = preview.meta({
  title: 'HOCs/States/withErrorBoundary',
  component: WithErrorBoundaryDemo,
  parameters: hocDocs('withErrorBoundary'),
  beforeEach: expectCrash,
  args: { crash: true, onError: fn(), onReset: fn() },
  argTypes: { fallback: errorFallbackControl },
});

export const Playground = meta.story({
  async play({ canvas, args }) {
    await expect(await canvas.findByRole('alert')).toHaveTextContent('Sample crash');
    await expect(canvas.getByText('1,284')).toBeVisible();
    await expect(args.onError).toHaveBeenCalledOnce();
  },
});

export const Intact = meta.story({ args: { crash: false }, play: expectText('€86,000') });

export const ErrorBoundary = meta.story({
  name: 'ErrorBoundary',
  ...storyOf('ErrorBoundary', ErrorBoundaryDemo),
  play: expectText(/Sample crash/),
});
