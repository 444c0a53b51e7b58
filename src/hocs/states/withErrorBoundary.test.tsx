import { fireEvent, render, screen } from '@testing-library/react';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { takeConsole } from '../../../tools/testing/quietConsole.ts';
import { withErrorBoundary } from '../../index';

// React reports every error that a boundary catches: 18 to the window, 19 to the console.
const swallow = (event: Event) => event.preventDefault();
beforeEach(() => window.addEventListener('error', swallow));
afterEach(() => {
  window.removeEventListener('error', swallow);
  takeConsole();
});

function Bomb({ fuse }: { fuse: { thrown?: unknown } }) {
  if ('thrown' in fuse) throw fuse.thrown;
  return 'fine';
}

test.each([new Error('Boom'), 'Boom', null, undefined])(
  'catches %s, reports it, and can be reset',
  (thrown) => {
    const fuse: { thrown?: unknown } = { thrown };
    const onError = vi.fn();
    const Guarded = withErrorBoundary({ onError, onReset: () => delete fuse.thrown })(Bomb);
    const { container } = render(<Guarded fuse={fuse} />);
    expect(screen.getByRole('alert')).toMatchTextContent(thrown ? 'Boom' : 'Something went wrong');
    expect(onError).toHaveBeenCalledOnce();
    fireEvent.click(screen.getByRole('button', { name: 'Try again' }));
    expect(container.textContent).toBe('fine');
  },
);

test('a null fallback renders nothing', () => {
  const Guarded = withErrorBoundary({ fallback: null })(Bomb);
  expect(render(<Guarded fuse={{ thrown: null }} />).container).toBeEmptyDOMElement();
});

test('a change of resetKeys resets it, unless that change caused the crash', () => {
  const onReset = vi.fn();
  const Guarded = withErrorBoundary({
    onReset,
    fallback: ({ id }: { id: number }) => `broken ${id}`,
    resetKeys: ({ id }: { id: number }) => [id],
  })(Bomb);
  const { container, rerender } = render(<Guarded id={1} fuse={{}} />);
  rerender(<Guarded id={2} fuse={{ thrown: 'x' }} />);
  rerender(<Guarded id={2} fuse={{}} />);
  expect([container.textContent, onReset.mock.calls.length]).toEqual(['broken 2', 0]);
  rerender(<Guarded id={3} fuse={{}} />);
  expect([container.textContent, onReset.mock.calls.length]).toEqual(['fine', 1]);
});
