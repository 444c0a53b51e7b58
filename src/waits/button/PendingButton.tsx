'use client';

import {
  forwardRef,
  useImperativeHandle,
  useRef,
  type ButtonHTMLAttributes,
  type MouseEvent,
  type ReactElement,
} from 'react';
import type { Timing } from '../timing/useDelayedLoading';
import { PendingMark } from './PendingMark';
import type { PendingOptions } from './usePending';
import { markIcons, usePress } from './usePress';

export interface PendingProps extends Omit<PendingOptions, keyof Timing> {
  /** Called on a press, in a transition, after `onClick` unless that prevents the default. The button is pending until it has ended and React has rendered the result. */
  action?: () => unknown;
}

export interface PendingButtonProps
  extends Omit<ButtonHTMLAttributes<HTMLButtonElement>, 'onClick'>, PendingProps, Timing {
  /** Called on a press. While a promise that it returns is open, the button is pending. */
  onClick?: (event: MouseEvent<HTMLButtonElement>) => unknown;
}

/**
 * A plain `button` that is pending while its `pending` prop is true, while the promise from its
 * `onClick` or `action` is open, or while its form's action or POST runs. It keeps its size, name and focus, and ignores
 * a second press from the first moment. Style it as any button, or give yours to `withPending`.
 */
export const PendingButton = /* @__PURE__ */ forwardRef<HTMLButtonElement, PendingButtonProps>(
  function PendingButton(props, ref): ReactElement {
    const { pending, pendingLabel, showOutcome, delay, minDuration, ...others } = props;
    const { onClick, action, children, ...rest } = others;
    const buttonRef = useRef<HTMLButtonElement>(null);
    useImperativeHandle<HTMLButtonElement | null, HTMLButtonElement | null>(
      ref,
      () => buttonRef.current,
      [],
    );
    const { blocked, isShowing, outcome, press } = usePress(
      { pending, pendingLabel, showOutcome, delay, minDuration, hasHandler: !!onClick || !!action },
      buttonRef,
    );
    return (
      <button
        {...rest}
        {...(outcome && { 'data-outcome': outcome })}
        ref={buttonRef}
        aria-disabled={blocked || props['aria-disabled']}
        onClick={(event) => press(() => onClick?.(event), action)}
      >
        {children}
        {(isShowing || outcome) && (
          <span className="meanwhile-pending" ref={markIcons}>
            <PendingMark outcome={outcome} />
          </span>
        )}
      </button>
    );
  },
);
