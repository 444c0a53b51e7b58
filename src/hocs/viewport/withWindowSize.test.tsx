import { fireEvent, render } from '@testing-library/react';
import { expect, test, vi } from 'vitest';
import { serverRender } from '../../../tools/testing/react.tsx';
import { withWindowSize, type WindowSizeProps } from '../../index';

const Width = ({ windowSize }: WindowSizeProps) => `${windowSize.width};`;

test('follows the window, with one listener for all instances', () => {
  const listen = vi.spyOn(window, 'addEventListener');
  const Wrapped = withWindowSize(Width);
  const { container } = render(
    <>
      <Wrapped />
      <Wrapped />
    </>,
  );
  expect(listen.mock.calls.filter(([type]) => type === 'resize')).toHaveLength(1);
  vi.spyOn(window, 'innerWidth', 'get').mockReturnValue(321);
  fireEvent.resize(window);
  expect(container.textContent).toBe('321;321;');
});

test('hydrates from the size that the server assumed', async () => {
  const Wrapped = withWindowSize({ serverSize: { width: 7, height: 7 } })(Width);
  const { container, hydrate } = serverRender(<Wrapped />);
  expect(container.textContent).toBe('7;');
  await hydrate();
  expect(container.textContent).toBe(`${innerWidth};`);
});
