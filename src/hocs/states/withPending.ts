'use client';

import { asHoc, createHoc, loosen, orBare, type Render } from '../core/createHoc';
import type { BareHoc, Both, FixedSetup, HocOf, KeysOf, Misfit, Step, Without } from '../core/Hoc';
import { usePending, type PendingButtonProps, type PendingProps } from './PendingButton';
import type { Timing } from './useDelayedLoading';

/** The button's own `onClick`, which may now return a promise. */
type Pressing<Props> = Props extends { onClick?: (...args: infer Args) => unknown }
  ? Without<Props, 'onClick' | keyof PendingProps> & { onClick?: (...args: Args) => unknown }
  : never;

export interface PendingStep extends Step {
  outer: 'onClick' | 'children' extends KeysOf<this['inner']>
    ? Both<Pressing<this['inner']>, PendingProps>
    : Misfit<'withPending needs a button that takes onClick and children'>;
  guards: this['innerGuards'];
}

function configure(timing?: Timing): HocOf<[PendingStep]> {
  const hoc = createHoc(
    'withPending',
    function usePendingButton(props: PendingButtonProps, render: Render<object>) {
      const { delay, minDuration } = timing ?? {};
      return render(usePending({ ...props, delay, minDuration }));
    },
    { consumes: ['pending', 'pendingLabel'], overrides: true },
  );
  return asHoc(loosen(hoc));
}

/**
 * Makes your own button behave as `PendingButton` does. The button has to show its children, and to
 * pass `onClick` and `aria-disabled` to its element.
 *
 * @injects `aria-disabled`, and its own `onClick` and `children` around the caller's.
 * @needs `pending` and `pendingLabel`, both optional.
 * @consumes `pending` and `pendingLabel`.
 */
export const withPending: BareHoc<
  [PendingStep],
  FixedSetup<Timing, [PendingStep]>,
  typeof configure
> = /* @__PURE__ */ orBare('withPending', configure, ['delay', 'minDuration']);
