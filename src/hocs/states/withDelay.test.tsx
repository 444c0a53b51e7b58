import { render } from '@testing-library/react';
import { expect, test } from 'vitest';
import { advance, fakeTimers, Show, shown } from '../../../tools/testing/react.tsx';
import { withDelay } from '../../index';

test('shows the fallback until the delay has passed, however often it renders', async () => {
  fakeTimers();
  const Wrapped = withDelay({ delay: 500, fallback: <>soon</> })(Show);
  const { container, rerender } = render(<Wrapped n={1} />);
  await advance(499);
  rerender(<Wrapped n={2} />);
  expect(container.textContent).toBe('soon');
  await advance(1);
  expect(shown()).toEqual({ n: 2 });
});
