import { render, screen } from '@testing-library/react';
import { lazy } from 'react';
import { renderToString } from 'react-dom/server';
import { beforeEach, expect, onTestFinished, test } from 'vitest';
import { takeConsole } from '../../../tools/testing/quietConsole.ts';
import { advance, fakeTimers } from '../../../tools/testing/react.tsx';
import { AsyncBoundary } from '../../index';

const Never = lazy<() => null>(() => new Promise(() => {}));

beforeEach(fakeTimers);

test('shows the spinner after the delay', async () => {
  render(
    <AsyncBoundary delay={100} label="Busy">
      <Never />
    </AsyncBoundary>,
  );
  await advance(99);
  expect(screen.queryByRole('progressbar')).toBeNull();
  await advance(1);
  expect(screen.getByRole('progressbar', { name: 'Busy' })).toBeVisible();
});

test('a server sends the sample as a skeleton, in the element', () => {
  const html = renderToString(
    <AsyncBoundary as="ul" className="own" sample={<li>Sample</li>}>
      <Never />
    </AsyncBoundary>,
  );
  expect(html).toMatch(
    /<ul[^>]*class="own[^>]*data-skeleton="auto"[^>]*><li>Sample|<ul[^>]*data-skeleton="auto"[^>]*class="own[^>]*><li>Sample/,
  );
});

test('an error is a row, and a change of resetKeys mounts the content again', () => {
  const ignore = (event: Event) => event.preventDefault();
  addEventListener('error', ignore);
  onTestFinished(() => removeEventListener('error', ignore));
  function Rows({ id }: { id: number }) {
    if (id === 1) throw new Error('Sample crash');
    return (
      <tr>
        <td>Fine</td>
      </tr>
    );
  }
  const page = (id: number) => (
    <table>
      <AsyncBoundary as="tbody" id="rows" resetKeys={[id]}>
        <Rows id={id} />
      </AsyncBoundary>
    </table>
  );
  const { rerender } = render(page(1));
  expect(screen.getByRole('alert').closest('table > #rows > tr > td')).not.toBeNull();
  expect(takeConsole().filter((line) => /child of|nesting/i.test(line))).toEqual([]);
  rerender(page(2));
  expect(document.querySelector('#rows')).toHaveTextContent('Fine');
});
