'use client';

import { useCallback, useEffect, useRef, useState, type ReactNode } from 'react';
import { createPortal } from 'react-dom';
import { ArcSpinner } from '../../spinners/ArcSpinner';
import { asHoc, createHoc, loosen, orBare, type Render } from '../core/createHoc';
import type { BareHoc, Both, FixedSetup, HocOf, KeysOf, Misfit, Step, Without } from '../core/Hoc';
import { readRoots, Roots, type RootsHandle } from '../core/Roots';
import type { PendingProps } from './PendingButton';
import type { Timing } from './useDelayedLoading';
import { markIcons, usePending } from './usePending';

/** The button's own handler of that name, which may now return a promise. */
type Awaiting<Props, Name extends string> = Name extends keyof Props
  ? NonNullable<Props[Name]> extends (...args: infer Args) => unknown
    ? Without<Props, Name> & { [Key in Name]?: (...args: Args) => unknown }
    : Props
  : Props;

type Pressing<Props> = Props extends unknown
  ? Awaiting<Awaiting<Without<Props, keyof PendingProps>, 'onClick'>, 'onPress'>
  : never;

export interface PendingStep extends Step {
  outer: 'onClick' extends KeysOf<this['inner']>
    ? Both<Pressing<this['inner']>, PendingProps>
    : Misfit<'withPending needs a button that takes onClick'>;
  guards: this['innerGuards'];
}

interface ButtonProps extends PendingProps {
  onClick?: (...args: unknown[]) => unknown;
  onPress?: (...args: unknown[]) => unknown;
  'aria-disabled'?: unknown;
}

/** The element to press, which the component may have wrapped in others. */
function buttonAmong(roots: Node[]): HTMLElement | undefined {
  const root = roots.find((node): node is HTMLElement => node.nodeType === Node.ELEMENT_NODE);
  const find = (selector: string): HTMLElement | null | undefined =>
    root?.matches(selector) ? root : root?.querySelector<HTMLElement>(selector);
  return find('[aria-disabled=true]') ?? find('button, a, [role=button]') ?? root;
}

/**
 * Puts the spinner straight into the element. As one more child it would change what a kit makes of
 * its children: a lone icon, a function, the one element of `asChild`.
 */
function SpinnerIn({ findButton }: { findButton: () => HTMLElement | undefined }): ReactNode {
  const [cover, setCover] = useState<HTMLElement>();
  useEffect(() => {
    const span = Object.assign(document.createElement('span'), { className: 'meanwhile-pending' });
    // oxlint-disable-next-line react/set-state-in-effect -- A server has no document to make it in.
    setCover(span);
    return () => span.remove();
  }, []);
  // After every render, since React empties an element whose only child is a text that has changed.
  useEffect(() => {
    if (!cover || cover.isConnected) return;
    findButton()?.append(cover);
    markIcons(cover);
  });
  return cover ? createPortal(<ArcSpinner decorative />, cover) : null;
}

function configure(timing?: Timing): HocOf<[PendingStep]> {
  const hoc = createHoc(
    'withPending',
    function usePendingButton(props: ButtonProps, render: Render<ButtonProps>) {
      const { onClick, onPress } = props;
      const roots = useRef<RootsHandle>(null);
      const findButton = useCallback(
        () => buttonAmong(roots.current ? readRoots(roots.current) : []),
        [],
      );
      const { blocked, showing, press } = usePending(
        { ...props, delay: timing?.delay, minDuration: timing?.minDuration },
        findButton,
      );
      const injected: ButtonProps = { onClick: (...args) => press(() => onClick?.(...args)) };
      if (onPress) injected.onPress = (...args) => press(() => onPress(...args));
      if (blocked) injected['aria-disabled'] = true;
      return (
        <>
          <Roots ref={roots}>{render(injected)}</Roots>
          {showing && <SpinnerIn findButton={findButton} />}
        </>
      );
    },
    { consumes: ['pending', 'pendingLabel'], overrides: true },
  );
  return asHoc(loosen(hoc));
}

/**
 * Makes your own button behave as `PendingButton` does. The button has to pass `onClick` and
 * `aria-disabled` to its element. A promise from `onPress` counts as one from `onClick` does.
 *
 * @injects `aria-disabled` while it waits, and its own `onClick` and `onPress` around the caller's.
 * @needs `pending` and `pendingLabel`, both optional.
 * @consumes `pending` and `pendingLabel`.
 */
export const withPending: BareHoc<
  [PendingStep],
  FixedSetup<Timing, [PendingStep]>,
  typeof configure
> = /* @__PURE__ */ orBare('withPending', configure, ['delay', 'minDuration']);
