// A wait inside a real layout: nothing of ours may change it, and the focus never falls to `body`.
import { act, cleanup, fireEvent, render, screen } from '@testing-library/react';
import { useState, type FC, type ReactElement, type ReactNode } from 'react';
import { afterEach, beforeEach, describe, expect, onTestFinished, test } from 'vitest';
import { takeConsole } from '../../../tools/testing/quietConsole.ts';
import { advance, fakeTimers, painted } from '../../../tools/testing/react.tsx';
import {
  Async,
  AsyncBoundary,
  Authorized,
  AuthProvider,
  compose,
  ErrorMessage,
  Loading,
  LoadingGate,
  Placeholder,
  useAsync,
  useData,
  withAsync,
  withData,
  withError,
  withLoading,
  type AsyncSource,
} from '../../index';

const instant = { delay: 0, minDuration: 0 };
const boxOf = (element: Element) => element.getBoundingClientRect().toJSON();
const spinner = () => screen.getByRole('progressbar');

type Page = FC<{ source: AsyncSource }>;
const ways: Record<string, (content: ReactElement, options: object) => Page> = {
  Async:
    (content, options) =>
    ({ source }) => (
      <Async source={source} {...instant} {...options}>
        {() => content}
      </Async>
    ),
  withAsync: (content, options) =>
    withAsync('data', ({ source }: { source: AsyncSource }) => source, { ...instant, ...options })(
      () => content,
    ),
};

beforeEach(fakeTimers);
afterEach(() => {
  cleanup();
  scrollTo(0, 0);
});

describe.each(Object.entries(ways))('%s', (_, make) => {
  describe.each([true, 'live'])('keepMounted: %s', (keepMounted) => {
    test.each([
      ['height: 100%', {}, { height: '100%' }],
      ['flex: 1', { display: 'flex', flexDirection: 'column', gap: 20 }, { flex: 1, minHeight: 0 }],
      ['a flex row', { display: 'flex', gap: 20 }, { flex: 1 }],
      ['a grid', { display: 'grid', gridTemplateColumns: '1fr 1fr', gap: 20 }, {}],
    ] as const)('leaves a scroller with %s as it is', (_, outer, inner) => {
      const scroller = (
        <section style={{ ...inner, overflow: 'auto' }}>
          <div style={{ height: 2000 }} />
        </section>
      );
      const Live = make(scroller, { keepMounted });
      const page = (child: ReactNode) => (
        <main style={{ ...outer, width: 400, height: 300 }}>
          {child}
          <aside>Beside</aside>
        </main>
      );
      const boxes = () => [...document.querySelectorAll('main > :is(section, aside)')].map(boxOf);
      const { rerender } = render(page(scroller));
      const bare = boxes();
      rerender(page(<Live source={{ data: 1 }} />));
      expect(boxes()).toEqual(bare);
      rerender(page(<Live source={{ loading: true }} />));
      const [ring, box] = [boxOf(spinner()), bare[0]];
      expect(boxes()).toEqual(bare);
      expect(ring.x + ring.width / 2).toBeCloseTo(box.x + box.width / 2, 0);
      expect([ring.top > box.top, ring.bottom < box.bottom]).toEqual([true, true]);
    });

    test.each(['the window', 'a scroller'])(
      'keeps the spinner in the part of a long list that %s shows',
      async (where) => {
        const Live = make(<div style={{ height: 4000 }} />, { keepMounted });
        const style =
          where === 'a scroller'
            ? { height: 200, overflow: 'auto', transform: 'translateX(5px)' }
            : {};
        const page = (source: AsyncSource) => (
          <main style={style}>
            <Live source={source} />
          </main>
        );
        const { rerender } = render(page({ data: 1 }));
        rerender(page({ loading: true }));
        const main = screen.getByRole('main');
        for (const y of [0, 1500, 3000]) {
          (where === 'a scroller' ? main : window).scrollTo(0, y);
          await painted();
          const { top, bottom } = boxOf(spinner());
          const view = where === 'a scroller' ? boxOf(main) : { top: 0, bottom: innerHeight };
          expect([top >= view.top, bottom <= view.bottom], `at ${y}`).toEqual([true, true]);
        }
      },
    );
  });

  test.each([
    ['auto', undefined],
    ['fixed', undefined],
    ['auto', 'live'],
    ['auto', true],
  ] as const)(
    'a table with %s layout and keepMounted: %s has valid rows, and its columns stay',
    (tableLayout, keepMounted) => {
      const Live = make(
        <tr>
          <td>a</td>
          <td>b</td>
          <td>c</td>
        </tr>,
        { as: 'tbody', keepMounted, empty: <p>None</p>, idleFallback: 'Idle' },
      );
      const page = (source: AsyncSource) => (
        <table style={{ tableLayout, width: tableLayout === 'fixed' ? 400 : undefined }}>
          <thead>
            <tr>
              <th>First column</th>
              <th colSpan={2}>Second column</th>
            </tr>
          </thead>
          <Live source={source} />
        </table>
      );
      const { rerender } = render(page({ data: 1 }));
      const widths = () =>
        [...document.querySelectorAll('th')].map(({ offsetWidth }) => offsetWidth);
      const before = widths();
      const error = 'A long message that would make any column wider than it is';
      for (const source of [
        { loading: true },
        { error },
        { data: 1, error },
        { data: [] },
        { loading: false },
      ]) {
        rerender(page(source));
        expect(widths(), JSON.stringify(source)).toEqual(before);
        expect(document.querySelector('table > :not(thead, tbody), tbody > :not(tr)')).toBeNull();
        expect(
          document.querySelector<HTMLTableCellElement>('tbody > :last-child > td')!.colSpan,
        ).toBe(3);
      }
    },
  );

  test.each([undefined, 'ul', 'tbody'])(
    "as %s, the error is in view over a long list of the last request's rows",
    (as) => {
      const tall = { height: 4000 };
      const content =
        as === 'tbody' ? (
          <tr style={tall}>
            <td>Row</td>
          </tr>
        ) : (
          <li style={tall} />
        );
      const Live = make(content, { as, keepMounted: 'live' });
      const Parent = as === 'tbody' ? 'table' : 'div';
      const page = (source: AsyncSource) => (
        <Parent style={{ width: 400 }}>
          <Live source={source} />
        </Parent>
      );
      const { rerender } = render(page({ data: 1 }));
      rerender(page({ error: 'No' }));
      expect(boxOf(screen.getByRole('alert')).bottom).toBeLessThanOrEqual(innerHeight);
    },
  );

  test('in a grid, the error takes the whole width', () => {
    const Live = make(<p />, { as: 'section' });
    render(
      <>
        <style>{'section { display: grid; grid: auto / 100px 100px 100px }'}</style>
        <Live source={{ error: 'No' }} />
      </>,
    );
    expect(boxOf(screen.getByRole('alert')).width).toBe(300);
  });

  test('a button in content that reloads has the focus again afterwards', async () => {
    const Live = make(<button>Next page</button>, {});
    const page = (source: AsyncSource) => (
      <main>
        <Live source={source} />
      </main>
    );
    const { rerender } = render(page({ data: 1 }));
    screen.getByRole('button').focus();
    rerender(page({ loading: true }));
    await advance();
    expect(screen.getByRole('main')).toHaveFocus();
    rerender(page({ data: 2 }));
    await advance();
    expect([document.activeElement, screen.getByRole('main').hasAttribute('tabindex')]).toEqual([
      screen.getByRole('button'),
      false,
    ]);
  });
});

test("a HOC's own fallbacks bring their own rows", () => {
  const Row = () => (
    <tr>
      <td>Own</td>
    </tr>
  );
  const Live = ways.withAsync!(<Row />, {
    as: 'tbody',
    errorFallback: Row,
    fallback: () => (
      <tbody>
        <Row />
      </tbody>
    ),
  });
  for (const source of [{ loading: true }, { error: 'No' }]) {
    const { container } = render(
      <table>
        <Live source={source} />
      </table>,
    );
    expect(container.innerHTML).toBe('<table><tbody><tr><td>Own</td></tr></tbody></table>');
  }
});

test('a fragment of rows is a sample like any other', () => {
  const rows = (
    <>
      <tr>
        <td>a</td>
      </tr>
      <tr>
        <td>b</td>
      </tr>
    </>
  );
  render(
    <table>
      <LoadingGate loading as="tbody" sample={() => rows} />
    </table>,
  );
  expect(document.querySelectorAll('[data-skeleton=auto] > tr')).toHaveLength(2);
});

test('content that has loaded under a placeholder fills its box', () => {
  render(
    <main style={{ height: 300 }}>
      <Placeholder>
        {({ loaded }) => (
          <button style={{ height: '100%' }} onClick={loaded}>
            Own
          </button>
        )}
      </Placeholder>
    </main>,
  );
  fireEvent.click(screen.getByText('Own'));
  expect(boxOf(screen.getByText('Own')).height).toBe(300);
});

describe('the focus is on Try again after a retry that fails', () => {
  const load = () => new Promise<never>((_, reject) => setTimeout(reject, 500, 'No'));
  function InPlace(options: Record<string, unknown>) {
    return (
      <Async source={useData({ load })} {...options}>
        {String}
      </Async>
    );
  }
  function WithHook() {
    const { status, error, retry } = useAsync(useData({ load }));
    return status === 'error' && <ErrorMessage error={error} retry={retry} />;
  }
  function Guarded() {
    const { loading, error, retry } = useData({ load });
    return (
      <AuthProvider user={null} {...{ loading, error, retry }}>
        <Authorized />
      </AuthProvider>
    );
  }
  function start() {
    const outcome = { hasFailed: false };
    return Object.assign(outcome, { done: load().catch(() => (outcome.hasFailed = true)) });
  }
  function Suspending({ attempt }: { attempt: ReturnType<typeof start> }): ReactNode {
    throw attempt.hasFailed ? new Error('No') : attempt.done;
  }
  function Boundary({ attempt: first }: { attempt: ReturnType<typeof start> }) {
    const [attempt, setAttempt] = useState(first);
    return (
      <AsyncBoundary onReset={() => setAttempt(start())}>
        <Suspending attempt={attempt} />
      </AsyncBoundary>
    );
  }
  const Chain = compose(
    withData('data', { load, passStates: true }),
    withLoading,
    withError,
  )(() => null);
  const Own = ({ retry }: { retry?: () => void }) => <button onClick={retry}>Try again</button>;

  test.each<[string, () => ReactNode]>([
    ['Async', () => <InPlace />],
    ['a skeleton in a list', () => <InPlace as="ul" sample="Sample" />],
    ['keepMounted', () => <InPlace keepMounted />],
    ["the app's own fallback", () => <InPlace errorFallback={Own} />],
    ['useAsync', () => <WithHook />],
    ['a chain', () => <Chain />],
    ['a boundary', () => <Boundary attempt={start()} />],
    ['a guard', () => <Guarded />],
  ])('under %s, in a dialog', async (name, content) => {
    const ignore = (event: Event) => event.preventDefault();
    addEventListener('error', ignore);
    onTestFinished(() => removeEventListener('error', ignore));
    render(
      <dialog>
        <ErrorMessage error="Another" retry={() => {}} />
        {content()}
      </dialog>,
    );
    const dialog = document.querySelector('dialog')!;
    dialog.showModal();
    const button = () => screen.getAllByRole('button', { name: 'Try again' })[1];
    for (let step = 0; step < 10; step++) await advance(100);
    button()!.focus();
    act(() => button()!.click());
    for (let step = 0; step < 10; step++) {
      await advance(100);
      expect(dialog.contains(document.activeElement), `after ${step + 1}00 ms`).toBe(true);
    }
    expect(button()).toHaveFocus();
    if (name === 'a boundary') takeConsole();
  });
});

test('the focus stays where the user has moved it meanwhile', async () => {
  const Live = ways.Async!(<button>Next page</button>, {});
  const page = (source: AsyncSource) => (
    <main>
      <input />
      <Live source={source} />
    </main>
  );
  const { rerender } = render(page({ data: 1 }));
  screen.getByRole('button').focus();
  rerender(page({ loading: true }));
  await advance();
  screen.getByRole('textbox').focus();
  rerender(page({ data: 2 }));
  await advance();
  expect(screen.getByRole('textbox')).toHaveFocus();
});

test("what the app itself removes from loaded content is left to the app's own focus handling", async () => {
  const page = (isOpen: boolean) => (
    <main>
      <Async source={{ data: 1 }}>{() => isOpen && <button>Close</button>}</Async>
    </main>
  );
  const { rerender } = render(page(true));
  screen.getByRole('button').focus();
  rerender(page(false));
  await advance();
  expect(document.body).toHaveFocus();
});

test('in a shadow root, dimmed content gets its focus back too', async () => {
  const host = document.body.appendChild(document.createElement('div'));
  onTestFinished(() => host.remove());
  const shadow = host.attachShadow({ mode: 'open' });
  const container = shadow.appendChild(document.createElement('div'));
  const Live = ways.Async!(<button>Reload</button>, { keepMounted: true });
  const { rerender } = render(<Live source={{ data: 1 }} />, { container });
  const button = container.querySelector('button')!;
  button.focus();
  rerender(<Live source={{ loading: true }} />);
  await advance();
  expect(shadow.activeElement).toBe(container);
  rerender(<Live source={{ data: 2 }} />);
  await advance();
  expect(shadow.activeElement).toBe(button);
});

test('a black spinner on a dark page gets a warning', () => {
  const page = (outer: object, inner: object) => (
    <div style={outer}>
      <div style={inner}>
        <Loading />
      </div>
    </div>
  );
  render(page({ background: '#111', color: 'white' }, {}));
  render(page({ background: '#111' }, { background: 'white' }));
  expect(takeConsole()).toEqual([]);
  render(page({ background: 'oklch(0.15 0.02 260)' }, { background: '#fff1' }));
  expect(takeConsole()).toEqual([expect.stringContaining('Set a text `color`')]);
});

test.each([
  ['black', 230, 255],
  ['white', 0, 50],
])('an error with %s text has an opaque surface that suits it', (color, least, most) => {
  render(
    <div style={{ color }}>
      <ErrorMessage error="No" />
    </div>,
  );
  const canvas = new OffscreenCanvas(1, 1).getContext('2d')!;
  canvas.fillStyle = getComputedStyle(screen.getByRole('alert')).backgroundColor;
  canvas.fillRect(0, 0, 1, 1);
  const [, green, , alpha] = canvas.getImageData(0, 0, 1, 1).data;
  expect([green! >= least && green! <= most, alpha]).toEqual([true, 255]);
});
