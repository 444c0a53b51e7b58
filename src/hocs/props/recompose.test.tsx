// The HOCs that take their names from recompose give what its maintained fork gives.
import { cleanup, fireEvent, render, screen } from '@testing-library/react';
import { version, type ComponentType } from 'react';
// @ts-expect-error It ships no types.
import * as recompose from 'react-recompose';
import { connect, Provider } from 'react-redux';
import { legacy_createStore as createStore } from 'redux';
import { expect, test, vi } from 'vitest';
import guide from '../../../stories/guides/Movingover.mdx?raw';
import { takeConsole } from '../../../tools/testing/quietConsole.ts';
import { Show, shown } from '../../../tools/testing/react.tsx';
import * as ours from '../../index';

type Props = { n: number; step: number; setN: ours.SetState<number>; log: (line: unknown) => void };
type Chain = (lib: typeof ours) => unknown;

const Other = ({ step }: { step: number }) => <i>other {step}</i>;
const counter = ({ withState }: typeof ours) =>
  withState('n', 'setN', ({ step }: Props) => step * 10);

const chains: Record<string, Chain> = {
  'an empty compose': ({ compose }) => compose(),
  'withProps, fixed and derived': ({ compose, withProps }) =>
    compose(
      withProps({ a: 1 }),
      withProps(({ step }: Props) => ({ step: step * 2 })),
    ),
  mapProps: ({ mapProps }) => mapProps(({ step, log }: Props) => ({ half: step / 2, log })),
  renameProp: ({ renameProp }) => renameProp('step', 'stride'),
  pure: ({ pure }) => pure,
  'branch with renderNothing': ({ branch, renderNothing }) =>
    branch(({ step }: Props) => step > 1, renderNothing),
  'branch with both sides': ({ branch, renderComponent, withProps }) =>
    branch(({ step }: Props) => step === 2, renderComponent(Other), withProps({ side: 'right' })),
  'withState and withHandlers': (lib) =>
    lib.compose(
      counter(lib),
      lib.withHandlers({
        onClick:
          ({ setN, step }: Props) =>
          () =>
            setN((n) => n + step),
      }),
    ),
  "withState's callback": (lib) =>
    lib.compose(
      counter(lib),
      lib.withHandlers({
        onClick:
          ({ setN, n, log }: Props) =>
          () =>
            setN(n + 1, () => log(document.body.textContent)),
      }),
    ),
  'handlers made for each instance': ({ withHandlers }) =>
    withHandlers(({ step: first }: Props) => {
      let clicks = 0;
      return {
        onClick:
          ({ log, step }: Props) =>
          () =>
            log([first, step, ++clicks]),
      };
    }),
  'stable handlers under pure': ({ compose, withHandlers, mapProps, pure }) =>
    compose(
      withHandlers({
        onClick:
          ({ log, step }: Props) =>
          () =>
            log(step),
      }),
      mapProps(({ onClick, log }: Props & { onClick: unknown }) => ({ onClick, log })),
      pure,
    ),
  'withStateHandlers, with the latest props and the first': ({ withStateHandlers }) =>
    withStateHandlers(({ step }: Props) => ({ n: step * 10, kept: true }), {
      onClick:
        ({ n }, { step }: Props) =>
        (event: { type: string }) => ({ n: n + step + event.type.length }),
    }),
  'withStateHandlers renders nothing for no change': ({ withStateHandlers }) =>
    withStateHandlers(
      { n: 0 },
      {
        onClick:
          ({ n }) =>
          () =>
            n < 2 ? { n: n + 1 } : undefined,
      },
    ),
  'withStateHandlers adds up the calls in one event': ({
    compose,
    withStateHandlers,
    withHandlers,
  }) =>
    compose(
      withStateHandlers(
        { step: 5 },
        {
          add:
            ({ step }) =>
            (by: number) => ({ step: step + by }),
        },
      ),
      withHandlers({
        onClick:
          ({ add }: { add: (by: number) => void }) =>
          () =>
            [1, 2].forEach((by) => add(by)),
      }),
    ),
  'withPropsOnChange by name': ({ compose, withProps, withPropsOnChange }) =>
    compose(
      withProps(({ step }: Props) => ({ big: step > 1 })),
      withPropsOnChange(['big'], ({ step, log }: Props & { big: boolean }) => {
        log('worked out');
        return { step: -step };
      }),
    ),
  'withPropsOnChange by test': ({ withPropsOnChange }) =>
    withPropsOnChange(
      (last, next) => last.step === 2 && next.step === 3,
      ({ step }: Props) => ({ peak: step }),
    ),
  'lifecycle, in order, with its state and its own fields': ({ lifecycle }) =>
    lifecycle<Props, { phase: string }, { updates: number }>({
      state: { phase: 'first' },
      updates: 0,
      componentDidMount() {
        this.props.log(['mounted', Object.keys(this.props), document.body.textContent]);
        this.setState({ phase: 'mounted' });
      },
      shouldComponentUpdate: ({ step }) => step !== 2,
      getSnapshotBeforeUpdate: () => document.body.textContent,
      componentDidUpdate({ step }, state, snapshot) {
        this.props.log([++this.updates, step, this.props.step, state, snapshot]);
      },
      componentWillUnmount() {
        this.props.log('unmounting');
      },
    }),
  'lifecycle without a first state': ({ lifecycle }) =>
    lifecycle<Props, { step: number }>({
      UNSAFE_componentWillReceiveProps({ step }) {
        if (step > 2) this.setState({ step: 0 });
      },
    }),
};

/** Everything observable over a series of props and clicks: each render, and the HTML after it. */
function run(lib: typeof ours, chain: Chain) {
  const trace: unknown[] = [];
  const log = (line: unknown) => void trace.push(line);
  function Inner({ onClick, ...props }: { onClick?: () => void }) {
    log(`render ${Object.keys(props).toSorted().join()}`);
    return (
      <button onClick={onClick}>{JSON.stringify(props, Object.keys(props).toSorted())}</button>
    );
  }
  const Wrapped = (chain(lib) as (Inner: unknown) => ComponentType<Partial<Props>>)(Inner);
  const { container, rerender } = render(<Wrapped step={1} log={log} />);
  for (const step of [1, 2, 3, 1]) {
    rerender(<Wrapped step={step} log={log} />);
    const button = screen.queryByRole('button');
    if (button) fireEvent.click(button);
    log(container.innerHTML);
  }
  cleanup();
  return trace;
}

test.each(Object.entries(chains))('%s', (_, chain) => {
  expect(run(ours, chain)).toEqual(run(recompose, chain));
});

test('defaultProps fills in `undefined` and leaves `null`, also where React no longer does', () => {
  const given = (lib: typeof ours) => {
    const Wrapped = lib.defaultProps({ a: 1, b: 2, c: 3, d: 4 })(
      Show as ComponentType<Record<'a' | 'b' | 'c' | 'd', unknown>>,
    );
    render(<Wrapped a={0} b={null} c={undefined} />);
    const props = shown();
    cleanup();
    return props;
  };
  const filled = { a: 0, b: null, c: 3, d: 4 };
  expect(given(ours)).toEqual(filled);
  // The fork leaves it to React, which warns in 18.3 and in 19 ignores it in JSX.
  expect(given(recompose)).toEqual(version.startsWith('18.') ? filled : { a: 0, b: null });
  expect(takeConsole().filter((line) => !line.includes('defaultProps will be removed'))).toEqual(
    [],
  );
});

test('a tag name gives the same HTML', () => {
  const html = ({ compose, withProps, branch, renderComponent }: typeof ours) => {
    const Link = compose(
      branch(({ href }: { href?: string }) => !href, renderComponent('span')),
      withProps({ rel: 'next' }),
    )('a');
    return render(
      <>
        <Link href="/">Go</Link>
        <Link>Stay</Link>
      </>,
    ).container.innerHTML;
  };
  expect(html(ours)).toBe('<a href="/" rel="next">Go</a><span>Stay</span>');
  expect(html(ours)).toBe(html(recompose));
});

test('lifecycle calls nothing under a sample, and warns of a method that React would never call', () => {
  const componentDidMount = vi.fn();
  const Wrapped = ours.compose(
    ours.withSkeleton({ sample: {}, delay: 0 }),
    ours.lifecycle({ state: { n: 1 }, componentDidMount }),
  )(Show);
  const { rerender } = render(<Wrapped loading />);
  expect([shown(), componentDidMount.mock.calls]).toEqual([{ n: 1 }, []]);
  rerender(<Wrapped key="loaded" />);
  expect(componentDidMount).toHaveBeenCalledOnce();

  ours.lifecycle({ componentDidmount() {}, render() {}, load() {} });
  expect(takeConsole()).toEqual([
    expect.stringContaining('Did you mean `componentDidMount`?'),
    expect.stringContaining('no option `render`'),
  ]);
});

test('"Moving over" names every export of recompose', () => {
  const names = Object.keys(recompose).filter((name) => name !== 'default');
  expect(names.length).toBeGreaterThan(35);
  expect(names.filter((name) => !guide.replaceAll('\\', '').includes(`\`${name}\``))).toEqual([]);
});

test("react-redux's connect runs inside a chain", () => {
  const connected = connect(
    (state: { n: number }, own: { factor: number }) => ({ n: state.n * own.factor }),
    {},
  );
  const Wrapped = ours.compose(
    ours.withProps({ factor: 3 }),
    connected,
    ours.withHook('hooked', () => true),
  )(Show);
  render(
    <Provider store={createStore(() => ({ n: 2 }))}>
      <Wrapped />
    </Provider>,
  );
  expect(shown()).toEqual({ factor: 3, n: 6, hooked: true });
});
