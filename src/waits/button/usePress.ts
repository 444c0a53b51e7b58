'use client';

import { useEffect, useRef } from 'react';
import { isPromise } from '../core/isPromise';
import { isSubmitButton, useFormWait, type ButtonRef } from './useFormWait';
import { usePending, type Pending, type PendingOptions } from './usePending';
import './PendingButton.css';

interface Options extends PendingOptions {
  /** Whether the app handles the press, and so could return a promise. */
  hasHandler: boolean;
}

interface Press extends Pick<Pending, 'isShowing' | 'outcome'> {
  /** Whether a press would be ignored. The button is never `disabled`, which would take the focus away. */
  blocked: boolean;
  /** Calls `handler` and then `action`, unless this press is to be ignored, and waits for both. */
  press: (handler: () => unknown, action?: () => unknown) => void;
}

/** Until the next key goes down, keeps the repeats of Enter from pressing a button or submitting a form. */
function dropHeldEnter(event: KeyboardEvent): void {
  if (!event.repeat) window.removeEventListener('keydown', dropHeldEnter, true);
  else if (event.key === 'Enter') event.preventDefault();
}

function drop(event: Event | undefined): void {
  event?.preventDefault();
  event?.stopPropagation();
}

/**
 * Tells the stylesheet which pseudo-elements of the button are icons, and so are part of its label.
 * One that is out of the flow paints its surface, and stays.
 */
export function markIcons(cover: HTMLElement | null): void {
  const button = cover?.parentElement;
  // Without layout, as in jsdom, there is nothing to hide.
  if (!cover || !button?.offsetWidth) return;
  cover.dataset.meanwhileIcons = ['before', 'after']
    .filter((name) => getComputedStyle(button, `::${name}`).position !== 'absolute')
    .join(' ');
}

/** `usePending` for a button: it also follows its form, and drops a double click and a held Enter. */
export function usePress({ hasHandler, ...options }: Options, buttonRef: ButtonRef): Press {
  const formPart = useFormWait(buttonRef, options.pending !== undefined || hasHandler);
  const pending = !!options.pending || formPart === 'sender';
  const { isPending, isShowing, outcome, run, runAction } = usePending({ ...options, pending });
  const blocked = isPending || formPart === 'bystander';

  // State would only hold from the next render, and a second press can come before that.
  const last = useRef<{ event?: Event; isLocked?: boolean; startedWork?: boolean }>({});

  // Not every click comes through `press`: a link inside may have a handler of its own.
  useEffect(() => {
    const button = blocked && buttonRef.current;
    if (!button) return undefined;
    last.current.startedWork = true;
    window.addEventListener('keydown', dropHeldEnter, true);
    const root = button.getRootNode();
    function dropOwn(event: Event): void {
      if (button && event.composedPath().includes(button)) drop(event);
    }
    root.addEventListener('click', dropOwn, true);
    return () => root.removeEventListener('click', dropOwn, true);
  }, [blocked, buttonRef]);

  function press(handler: () => unknown, action?: () => unknown): void {
    // A button may call several handlers for one press, and not all of them get its event.
    const { event } = window;
    const isNew = !event || event !== last.current.event;
    // The work may be over before the second half of a double click.
    const isEcho = event instanceof MouseEvent && event.detail === 2 && last.current.startedWork;
    function work(): unknown {
      if (isNew) {
        const submits = isSubmitButton(buttonRef.current);
        const fresh = { event, isLocked: submits, startedWork: submits };
        last.current = fresh;
        if (submits) queueMicrotask(() => (fresh.isLocked = false));
        window.addEventListener('keydown', dropHeldEnter, true);
      }
      const wasPrevented = event?.defaultPrevented;
      const result = handler();
      const acts = action && event?.defaultPrevented === wasPrevented && runAction(action);
      if (acts || isPromise(result)) last.current.startedWork = true;
      return result;
    }
    if ((isNew && (blocked || last.current.isLocked || isEcho)) || !run(work)) drop(event);
  }

  return { blocked, isShowing, outcome, press };
}
