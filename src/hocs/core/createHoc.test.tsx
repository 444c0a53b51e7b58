import { render } from '@testing-library/react';
import { Component, lazy, memo } from 'react';
import { expect, test, vi } from 'vitest';
import { takeConsole } from '../../../tools/testing/quietConsole.ts';
import { Show, shown } from '../../../tools/testing/react.tsx';
import {
  compose,
  createHoc,
  getDisplayName,
  pure,
  renderIf,
  withData,
  withProps,
  type Render,
} from '../../index';

const withOne = createHoc('withOne', (_props, renderInner: Render<{ n: number }>) =>
  renderInner({ n: 1 }),
);

test("an injected prop wins over the caller's, with one warning", () => {
  const Wrapped = withOne(Show);
  const { rerender } = render(<Wrapped n={2} />);
  rerender(<Wrapped n={3} />);
  expect(shown()).toEqual({ n: 1 });
  expect(takeConsole()).toEqual([
    expect.stringMatching(/^withOne\(Show\) was given `n`, but injects its own/),
  ]);
});

test('there is no warning where the value is the same, or is replaced on purpose', () => {
  const Wrapped = compose(
    withOne,
    withOne,
    withProps(({ n }: { n: number }) => ({ n: n + 1 })),
  )(Show);
  render(<Wrapped />);
  expect(shown()).toEqual({ n: 2 });
  expect(takeConsole()).toEqual([]);
});

test('consumed props stop at the HOC, and no ref prop appears unasked', () => {
  const Wrapped = createHoc('withLess', (_props: { a: number }, renderInner) => renderInner(), {
    consumes: ['a'],
  })(Show);
  render(<Wrapped a={1} b={2} />);
  expect(shown()).toEqual({ b: 2 });
});

test('the HOC still runs around a memo component', () => {
  const Wrapped = withOne(memo(Show, () => true));
  render(<Wrapped />);
  expect(shown()).toEqual({ n: 1 });
});

test('inherited statics are copied, and so is one that happens to be called `type`', () => {
  class Base extends Component {
    static gap = 8;
  }
  class Tab extends Base {
    static type = 'tab';
  }
  expect(withOne(withOne(Tab))).toMatchObject({ gap: 8, type: 'tab' });
});

test('pure skips a render for the same props', () => {
  const Inner = vi.fn((_: { n: number }) => null);
  const Pure = pure(Inner);
  const { rerender } = render(<Pure n={1} />);
  rerender(<Pure n={1} />);
  rerender(<Pure n={2} />);
  expect(Inner.mock.calls.map(([props]) => props.n)).toEqual([1, 2]);
});

test('renderIf renders only while its test passes', () => {
  const Wrapped = renderIf((props: { open: boolean }) => props.open)(Show);
  const { rerender } = render(<Wrapped open={false} />);
  expect(shown()).toBeUndefined();
  rerender(<Wrapped open />);
  expect(shown()).toEqual({ open: true });
});

test('getDisplayName has a name for anything', () => {
  const components = [
    Show,
    memo(Show),
    'div',
    lazy(async () => ({ default: Show })),
    (
      () => () =>
        null
    )(),
  ];
  expect(components.map(getDisplayName)).toEqual(['Show', 'Show', 'div', 'Component', 'Component']);
});

test('misuse names the mistake', () => {
  expect(() => compose(pure, undefined as never)).toThrow(
    'compose needs a function as HOC 2, but got undefined',
  );
  expect(() => compose(withData as never as typeof pure)(Show)).toThrow(
    "withData needs a name first, as in withData('name', …)(Component)",
  );
  expect(() => withData('users', {} as never)).toThrow(
    'withData needs a function as the option `load`',
  );
});
