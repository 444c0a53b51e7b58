import { render } from '@testing-library/react';
import { Component, lazy, memo, useState } from 'react';
import { styled } from 'styled-components';
import { expect, test, vi } from 'vitest';
import { takeConsole } from '../../../tools/testing/quietConsole.ts';
import { Show, shown } from '../../../tools/testing/react.tsx';
import {
  branch,
  compose,
  createHoc,
  getDisplayName,
  pure,
  renderIf,
  renderNothing,
  withData,
  withDelay,
  withErrorBoundary,
  withLoading,
  withVisibilityTracking,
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

test('a wrapped styled component still works as a selector', () => {
  const Marked = renderIf(() => true)(styled.i``);
  const Box = styled.p({ [`& ${String(Marked)}`]: { color: 'rgb(1, 2, 3)' } });
  const Template = styled.p`
    ${Marked as never} {
      color: rgb(1, 2, 3);
    }
  `;
  const { container } = render(
    [Box, Template].map((Each, key) => (
      <Each key={key}>
        <Marked />
      </Each>
    )),
  );
  const colours = [...container.querySelectorAll('i')].map((i) => getComputedStyle(i).color);
  expect(colours).toEqual(['rgb(1, 2, 3)', 'rgb(1, 2, 3)']);
});

test.each(['__base__', '__cva__', 'staticConfig', 'getCollectionNode', Symbol('yak')])(
  'the static %s, by which a library would skip the wrapper, is left behind',
  (key) => {
    expect(key in withOne(Object.assign(() => null, { [key]: {} }))).toBe(false);
  },
);

test.each<[() => unknown, string]>([
  [() => withErrorBoundary(Show, Show as never), '{ fallback: … }'],
  [() => withErrorBoundary(Show, { FallbackComponent: Show } as never), 'Did you mean `fallback`?'],
  [() => withVisibilityTracking(Show, 'viewed' as never), '{ eventName: "viewed" }'],
  [() => withLoading(Show, 'Wait' as never), '{ fallback: "Wait" }'],
  [() => withLoading('wait' as unknown as { delay: 0 })(Show), '{ fallback: "wait" }'],
  [() => withLoading({ dealy: 5 } as never), 'Did you mean `delay`?'],
  [() => withDelay(1000 as unknown as { delay: 0 })(Show), '{ delay: 1000 }'],
  [() => withData('a', { load: () => 1, passStates: true, delay: 0 }), 'no use for delay'],
  [() => withData('a', { load: () => 1, refreshError: 'hide' as never }), "Using 'beside'"],
])('the warning for mistake %# says what to write', (mistake, advice) => {
  mistake();
  expect(takeConsole()).toEqual([expect.stringContaining(advice)]);
});

test('withX(Component, options) applies the options, and a fallback may be text', () => {
  const Wrapped = withLoading(Show, { fallback: '<b>Wait</b>', delay: 0 });
  expect(render(<Wrapped loading />).container.textContent).toBe('<b>Wait</b>');
});

test('branch(test, Mobile, Desktop) says what to write, whatever kind of component that is', () => {
  function Hooked() {
    return useState('')[0];
  }
  class Classy extends Component {
    override render() {
      return null;
    }
  }
  const Plain = () => <p />;
  for (const [name, Side] of Object.entries({ Plain, Hooked, Classy })) {
    for (const sides of [[Side, Side], [memo(Side)], [renderNothing, Side]] as never as [
      typeof renderNothing,
    ][])
      expect(() => branch(() => true, ...sides)(Plain)).toThrow(`write renderComponent(${name}).`);
  }
  // React complains of the hook.
  takeConsole();
});
