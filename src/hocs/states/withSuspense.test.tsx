import { render, screen } from '@testing-library/react';
import { lazy } from 'react';
import { expect, test } from 'vitest';
import { advance, fakeTimers, Show, shown } from '../../../tools/testing/react.tsx';
import { withSuspense } from '../../index';

test('shows the spinner only after the delay, then the lazy component', async () => {
  fakeTimers();
  const { promise, resolve } = Promise.withResolvers<{ default: typeof Show }>();
  const Wrapped = withSuspense({ delay: 100 })(lazy(() => promise));
  render(<Wrapped n={1} />);
  await advance(99);
  expect(screen.queryByRole('progressbar')).toBeNull();
  await advance(1);
  expect(screen.getByRole('progressbar')).toBeVisible();
  resolve({ default: Show });
  await advance();
  expect(shown()).toEqual({ n: 1 });
});
