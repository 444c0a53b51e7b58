// The HOCs that take their names from recompose give what its maintained fork gives.
import { cleanup, fireEvent, render, screen } from '@testing-library/react';
import type { ComponentType } from 'react';
// @ts-expect-error It ships no types.
import * as recompose from 'react-recompose';
import { connect, Provider } from 'react-redux';
import { legacy_createStore as createStore } from 'redux';
import { expect, test } from 'vitest';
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
