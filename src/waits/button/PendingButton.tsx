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
  /**
   * Runs in a transition after `onClick`, unless that calls `preventDefault`. The button is pending
   * until it has finished and React has rendered the result.
   */
  action?: () => unknown;
}

export interface PendingButtonProps
  extends Omit<ButtonHTMLAttributes<HTMLButtonElement>, 'onClick'>, PendingProps, Timing {
  /** If it returns a promise, the button is pending until that settles. */
  onClick?: (event: MouseEvent<HTMLButtonElement>) => unknown;
}

/**
 * A `button` that shows a spinner while its work is in progress. That is while `pending` is true,
 * while a promise from `onClick` or `action` is unsettled, or while its form is submitting. It
 * keeps its size, label and focus, and ignores further clicks at once. Style it like any button, or
 * wrap your own button in `withPending`.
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
