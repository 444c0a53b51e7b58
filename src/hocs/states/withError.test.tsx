import { fireEvent, render, screen } from '@testing-library/react';
import { expect, test, vi } from 'vitest';
import { Show, shown } from '../../../tools/testing/react.tsx';
import { MeanwhileProvider, withError } from '../../index';

const Wrapped = withError(Show);
const loop: Record<string, unknown> = {};
loop.error = loop;

test.each<[unknown, string]>([
  [new Error('Disk full'), 'Disk full'],
  ['<script>alert(1)</script>', '<script>alert(1)</script>'],
  [{ title: 'Conflict', detail: 'The name is taken' }, 'The name is taken'],
  [{ errors: [{ message: 'A' }, { message: 'B' }] }, 'A\nB'],
  [new AggregateError([new Error('Timed out')]), 'Timed out'],
  [new Response(null, { status: 404 }), 'status: 404'],
  [{ status: 404, data: { message: 'Locked' } }, 'Locked'],
  [{ status: 'PARSING_ERROR', data: '<html>', error: 'Not JSON' }, 'Not JSON'],
  [{ error: 402, reason: 'Declined' }, 'Declined'],
  [{ error: '402' }, 'error: 402'],
  [{ code: 42 }, 'code: 42'],
  [new Event('error'), 'No reason was given.'],
  [loop, 'No reason was given.'],
  [true, 'No reason was given.'],
])('error %# reads as text', (error, text) => {
  render(<Wrapped error={error} />);
  expect(screen.getByRole('alert').textContent).toBe(`Something went wrong ${text}`);
  expect(screen.queryByRole('button')).toBeNull();
});

test('without an error, the component gets neither `error` nor `retry`', () => {
  const Inner = vi.fn((_: { n: number }) => null);
  const Own = withError(Inner);
  render(<Own error={null} retry={() => {}} n={1} />);
  expect(Inner.mock.lastCall?.[0]).toStrictEqual({ n: 1 });
});

test('the button calls retry with no event, in the language of the provider', () => {
  const retry = vi.fn();
  render(
    <MeanwhileProvider texts={{ retry: 'Nochmal' }}>
      <Wrapped error="x" retry={retry} />
    </MeanwhileProvider>,
  );
  fireEvent.click(screen.getByRole('button', { name: 'Nochmal' }));
  expect(retry.mock.calls).toEqual([[]]);
});

test("a fallback, its own or the provider's, gets the error and the outer props", () => {
  const Own = withError({ fallback: Show })(() => null);
  const { rerender } = render(<Own error="own" />);
  expect(shown()).toEqual({ error: 'own' });
  rerender(
    <MeanwhileProvider errorFallback={(props) => <Show {...props} />}>
      <Wrapped error="shared" n={1} />
    </MeanwhileProvider>,
  );
  expect(shown()).toEqual({ error: 'shared', n: 1 });
});
