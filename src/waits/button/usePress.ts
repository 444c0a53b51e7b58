'use client';

import { useEffect, useRef } from 'react';
import { isPromise } from '../core/isPromise';
import { isSubmitButton, useFormWait, type ButtonRef } from './useFormWait';
import { usePending, type Pending, type PendingOptions } from './usePending';
import './PendingButton.css';

interface Options extends PendingOptions {
  /** Whether the app has a click handler, which could return a promise. */
  hasHandler: boolean;
}

interface Press extends Pick<Pending, 'isShowing' | 'outcome'> {
  /** Whether clicks are ignored. The button is never `disabled`, since that would remove the focus. */
  blocked: boolean;
  /** Calls `handler` and then `action`, and waits for both. It does nothing while clicks are ignored. */
  press: (handler: () => unknown, action?: () => unknown) => void;
}

/** Stops a held Enter key from clicking or submitting again, until another key is pressed. */
function dropHeldEnter(event: KeyboardEvent): void {
  if (!event.repeat) window.removeEventListener('keydown', dropHeldEnter, true);
  else if (event.key === 'Enter') event.preventDefault();
}

function drop(event: Event | undefined): void {
  event?.preventDefault();
  event?.stopPropagation();
}

/**
 * Marks the button's pseudo-elements that are icons, so that the CSS hides them with the label. One
 * that is absolutely positioned is taken for a background, and stays.
 */
export function markIcons(cover: HTMLElement | null): void {
  const button = cover?.parentElement;
  // Without layout, as in jsdom, there is nothing to hide.
  if (!cover || !button?.offsetWidth) return;
  cover.dataset.meanwhileIcons = ['before', 'after']
    .filter((name) => getComputedStyle(button, `::${name}`).position !== 'absolute')
    .join(' ');
}

/** `usePending` for a button. It also follows the form, and ignores a double click or a held Enter key. */
export function usePress({ hasHandler, ...options }: Options, buttonRef: ButtonRef): Press {
  const formRole = useFormWait(buttonRef, options.pending !== undefined || hasHandler);
  const pending = !!options.pending || formRole === 'submitter';
  const { isPending, isShowing, outcome, run, runAction } = usePending({ ...options, pending });
  const blocked = isPending || formRole === 'other';

  // A ref, because a second click can arrive before new state has rendered.
  const last = useRef<{ event?: Event; isLocked?: boolean; startedWork?: boolean }>({});

  // Block native clicks too, since a link inside the button may have its own handler.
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
    // One click may call several handlers, and not all of them are given the event.
    const { event } = window;
    const isNew = !event || event !== last.current.event;
    // Ignore the second click of a double click, even if the work has already finished.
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
