'use client';

import { createElement } from 'react';
import type { BareHoc, FixedSetup } from '../core/BareHoc';
import { asHoc, loosen } from '../core/casts';
import { createHoc, type Render } from '../core/createHoc';
import type { Both, HocOf, KeysOf, Misfit, Step, Without } from '../core/Hoc';
import { orBare } from '../core/orBare';
import { AnyPendingButton, type ButtonProps } from '../../waits/button/AnyPendingButton';
import type { PendingProps } from '../../waits/button/PendingButton';
import type { Timing } from '../../waits/timing/useDelayedLoading';

/** The button's own handler, which may now return a promise. `Pick` keeps its JSDoc. */
type Awaiting<Props, Name extends string> = Name extends keyof Props
  ? NonNullable<Props[Name]> extends (...args: infer Args) => unknown
    ? Without<Props, Name> & { [Key in keyof Pick<Props, Name>]?: (...args: Args) => unknown }
    : Props
  : Props;

type OwnProps = Omit<PendingProps, 'action'>;

/** A button may have an `action` of its own, such as a name. That stays, and a function is allowed too. */
type Acting<Props> = 'action' extends keyof Props
  ? {
      [Key in keyof Props]: Key extends 'action' ? Props[Key] | PendingProps['action'] : Props[Key];
    }
  : Props & Pick<PendingProps, 'action'>;

type Pressing<Props> = Props extends unknown
  ? Acting<Awaiting<Awaiting<Without<Props, keyof OwnProps>, 'onClick'>, 'onPress'>>
  : never;

export declare class PendingStep extends Step {
  outer: 'onClick' extends KeysOf<this['inner']>
    ? Both<Pressing<this['inner']>, OwnProps>
    : Misfit<'withPending needs a button that takes onClick'>;
  guards: this['innerGuards'];
}

function configure(timing?: Timing): HocOf<[PendingStep]> {
  const hoc = createHoc(
    'withPending',
    (props: ButtonProps, render: Render<ButtonProps>) =>
      createElement(AnyPendingButton, { props, timing, render }),
    { consumes: ['pending', 'pendingLabel', 'showOutcome', 'action'], overrides: true },
  );
  return asHoc(loosen(hoc));
}

/**
 * Makes your own button behave like `PendingButton`. It must pass `onClick` and `aria-disabled` to
 * its element. A promise from `onPress` works like one from `onClick`.
 *
 * @injects `aria-disabled` while it is pending, `data-outcome` while a tick or a cross shows, and
 * its own `onClick` and `onPress`, which call the caller's.
 * @needs `pending`, `pendingLabel`, `showOutcome` and `action`, all optional.
 * @consumes `pending`, `pendingLabel`, `showOutcome`, and an `action` that is a function.
 */
export const withPending: BareHoc<
  [PendingStep],
  FixedSetup<Timing, [PendingStep]>,
  typeof configure
> = /* @__PURE__ */ orBare('withPending', configure, ['delay', 'minDuration']);
