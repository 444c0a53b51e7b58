import { render, screen } from '@testing-library/react';
import { expect, test } from 'vitest';
import { serverRender } from '../../../tools/testing/react.tsx';
import { AutoSkeleton } from './AutoSkeleton';

test('it hydrates inside a paragraph, and takes a class', async () => {
  const { container, hydrate } = serverRender(
    <p>
      Total: <AutoSkeleton className="mine">1,234</AutoSkeleton>
    </p>,
  );
  await hydrate();
  expect(container.querySelector('p > .mine > [data-skeleton]')).toMatchObject({
    inert: true,
    ariaHidden: 'true',
    textContent: '1,234',
  });
  expect(getComputedStyle(container.querySelector('.mine')!).display).toBe('contents');
});

test("the guide's way gives a field its autoFocus once the wait is over", () => {
  const form = (loading: boolean) => (
    <AutoSkeleton loading={loading} key={String(loading)}>
      {/* oxlint-disable-next-line jsx-a11y/no-autofocus -- It is what is tested. */}
      <input aria-label="Name" autoFocus />
    </AutoSkeleton>
  );
  render(form(true)).rerender(form(false));
  expect(screen.getByRole('textbox')).toHaveFocus();
});
