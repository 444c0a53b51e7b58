'use client';

import {
  forwardRef,
  useImperativeHandle,
  useRef,
  type ButtonHTMLAttributes,
  type MouseEvent,
  type ReactElement,
} from 'react';
import { BareArc } from './BareArc';
import type { Timing } from '../timing/useDelayedLoading';
import { markIcons, usePending } from './usePending';

export interface PendingProps {
  /**
   * Whether work is under way that the button cannot see for itself.
   * @default false
   */
  pending?: boolean;
  /**
   * What screen readers hear when the wait shows. The button keeps its own name.
   * @default 'Loading'
   */
  pendingLabel?: string;
}

export interface PendingButtonProps
  extends Omit<ButtonHTMLAttributes<HTMLButtonElement>, 'onClick'>, PendingProps, Timing {
  /** Called on a press. While a promise that it returns is open, the button is pending. */
  onClick?: (event: MouseEvent<HTMLButtonElement>) => unknown;
}

/**
 * A plain `button` that is pending while its `pending` prop is true, while the promise from its
 * `onClick` is open, or while its form's action or POST runs. It keeps its size, name and focus, and ignores
 * a second press from the first moment. Style it as any button, or give yours to `withPending`.
 */
export const PendingButton = /* @__PURE__ */ forwardRef<HTMLButtonElement, PendingButtonProps>(
  function PendingButton(props, ref): ReactElement {
    const { pending, pendingLabel, delay, minDuration, onClick, children, ...rest } = props;
    const buttonRef = useRef<HTMLButtonElement>(null);
    useImperativeHandle<HTMLButtonElement | null, HTMLButtonElement | null>(
      ref,
      () => buttonRef.current,
      [],
    );
    const { blocked, showing, press } = usePending(
      { pending, pendingLabel, delay, minDuration, hasHandler: !!onClick },
      buttonRef,
    );
    return (
      <button
        {...rest}
        ref={buttonRef}
        aria-disabled={blocked || props['aria-disabled']}
        onClick={(event) => press(() => onClick?.(event))}
      >
        {children}
        {showing && (
          <span className="meanwhile-pending" ref={markIcons}>
            <BareArc />
          </span>
        )}
      </button>
    );
  },
);
