import { fireEvent, render, screen, waitFor } from '@testing-library/react';
import { expect, test } from 'vitest';
import { serverRender } from '../../../tools/testing/react.tsx';
import { withPlaceholder, type PlaceholderSignals } from '../../index';

const good = 'data:image/svg+xml,<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9"/>';
const Photo = withPlaceholder(({ src, loaded, failed }: { src: string } & PlaceholderSignals) => (
  <img alt="Sample" src={src} loading="lazy" onLoad={loaded} onError={failed} />
));

test('keeps an image hidden under the spinner until it has loaded', async () => {
  render(<Photo src={good} />);
  const image = screen.getByAltText('Sample');
  expect(image).not.toBeVisible();
  expect(screen.getByRole('progressbar')).toBeVisible();
  await waitFor(() => expect(image).toBeVisible());
  expect(screen.queryByRole('progressbar')).toBeNull();
});

test('shows a failure, and mounts the image again on retry', async () => {
  const { rerender } = render(<Photo src="data:image/png,broken" />);
  const retry = await screen.findByRole('button', { name: 'Try again' });
  rerender(<Photo src={good} />);
  fireEvent.click(retry);
  await waitFor(() => expect(screen.getByAltText('Sample')).toBeVisible());
});

test('notices an image that loaded before hydration', async () => {
  const { hydrate } = serverRender(<Photo src={good} />);
  const image = screen.getByAltText('Sample');
  await new Promise((resolve) => image.addEventListener('load', resolve));
  await hydrate();
  expect(image).toBeVisible();
});
