'use client';

import {
  forwardRef,
  useEffect,
  useRef,
  useState,
  useTransition,
  type AriaAttributes,
  type ButtonHTMLAttributes,
  type MouseEvent,
  type ReactElement,
  type ReactNode,
} from 'react';
import * as ReactDOM from 'react-dom';
import { ArcSpinner } from '../../spinners/ArcSpinner';
import { useAnnouncement, useDelayedLoading, type Timing } from './useDelayedLoading';
import './PendingButton.css';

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

/** From React 19 on. Imported by name, it would fail the build on React 18. */
const useFormStatus: () => { pending: boolean; data?: FormData | null } =
  /* @__PURE__ */ Reflect.get(ReactDOM, 'useFormStatus') ?? (() => ({ pending: false }));

/** React 19.0 to 19.2 drop the status at the next render. A transition lasts as long as the action. */
function useFormAction(): ReturnType<typeof useFormStatus> {
  const { pending, data } = useFormStatus();
  const [isRunning, startTransition] = useTransition();
  const [sent, setSent] = useState(data);
  if (data && data !== sent) setSent(data);
  useEffect(() => {
    if (pending) startTransition(() => {});
  }, [pending]);
  return { pending: pending || isRunning, data: sent };
}

/** Until Enter is let go, keeps its repeats from pressing a button or submitting a form. */
function ignoreHeldEnter(page: Document): () => void {
  const stop = (): void => {
    page.removeEventListener('keydown', onKeyDown, true);
    page.removeEventListener('keyup', stop, true);
  };
  function onKeyDown(event: KeyboardEvent): void {
    if (!event.repeat) stop();
    else if (event.key === 'Enter') event.preventDefault();
  }
  page.addEventListener('keydown', onKeyDown, true);
  page.addEventListener('keyup', stop, true);
  return stop;
}

interface Pressable {
  onClick: (event: MouseEvent<HTMLButtonElement>) => void;
  'aria-disabled': AriaAttributes['aria-disabled'];
  children: ReactNode;
}

/** The props that make a button wait. It is never `disabled`, which would take the focus away. */
export function usePending(props: PendingButtonProps): Pressable {
  const { pending, pendingLabel, delay, minDuration, onClick, type, name, value } = props;
  const [isOpen, setOpen] = useState(false);
  // Libraries disagree on the default type, so without one it is read from the element.
  const [hasSubmitted, setHasSubmitted] = useState(false);
  const form = useFormAction();
  const formBusy = form.pending && (type === 'submit' || hasSubmitted);
  const isSubmitter = !name || !!form.data?.getAll(name).includes(String(value ?? ''));
  const busy = !!pending || isOpen || (formBusy && isSubmitter);
  const showing = useDelayedLoading(busy, { delay, minDuration });
  useAnnouncement(showing, pendingLabel);
  const blocked = busy || formBusy || showing;

  // State would only hold from the next render, and a second press can come before that.
  const last = useRef({ locked: false, startedWork: false, release: (): void => {} });
  useEffect(() => {
    if (busy) last.current.startedWork = true;
  }, [busy]);
  useEffect(() => () => last.current.release(), []);

  function press(event: MouseEvent<HTMLButtonElement>): void {
    // The work may be over before the second half of a double click.
    if (blocked || last.current.locked || (event.detail > 1 && last.current.startedWork)) {
      event.preventDefault();
      return event.stopPropagation();
    }
    const button = event.currentTarget;
    const submits = button.type === 'submit' && !!button.form;
    last.current.release();
    const own = {
      locked: submits,
      startedWork: submits,
      release: ignoreHeldEnter(button.ownerDocument),
    };
    last.current = own;
    setHasSubmitted(submits);

    let result: unknown;
    try {
      result = onClick?.(event);
    } finally {
      const isPromise = typeof Object(result).then === 'function';
      if (isPromise) setOpen((own.locked = own.startedWork = true));
      // A rejection goes on through this, to the page's own handling of unhandled ones.
      void Promise.resolve(result).finally(() => {
        own.locked = false;
        if (isPromise) setOpen(false);
      });
    }
  }

  return {
    onClick: press,
    'aria-disabled': blocked || props['aria-disabled'],
    children: (
      <>
        {props.children}
        {showing && (
          <span className="meanwhile-pending">
            <ArcSpinner decorative />
          </span>
        )}
      </>
    ),
  };
}

/**
 * A plain `button` that is pending while its `pending` prop is true, while the promise from its
 * `onClick` is open, or while its form's action runs. It keeps its size, name and focus, and ignores
 * a second press from the first moment. Style it as any button, or give yours to `withPending`.
 */
export const PendingButton = /* @__PURE__ */ forwardRef<HTMLButtonElement, PendingButtonProps>(
  function PendingButton(props, ref): ReactElement {
    const { pending: _, pendingLabel: _label, delay: _delay, minDuration: _least, ...rest } = props;
    return (
      <button {...rest} {...usePending({ ...props, type: props.type ?? 'submit' })} ref={ref} />
    );
  },
);
