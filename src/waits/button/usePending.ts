'use client';

import { useEffect, useRef, useState } from 'react';
import { isPromise } from '../core/isPromise';
import { useAnnouncement } from '../timing/useAnnouncement';
import { useDelayedLoading, type Timing } from '../timing/useDelayedLoading';
import { isSubmitButton, useFormWait, type ButtonRef } from './useFormWait';
import './PendingButton.css';

interface Options extends Timing {
  pending?: boolean;
  pendingLabel?: string;
  /** Whether the app handles the press, and so could return a promise. */
  hasHandler: boolean;
}

interface Pending {
  /** Whether a press would be ignored. The button is never `disabled`, which would take the focus away. */
  blocked: boolean;
  /** Whether the spinner is due. */
  showing: boolean;
  /** Calls `handler` unless this press is to be ignored, and waits for the promise that it may return. */
  press: (handler: () => unknown) => void;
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

/** When a button waits, and which presses it takes. */
export function usePending(options: Options, buttonRef: ButtonRef): Pending {
  const { pending, pendingLabel, delay, minDuration, hasHandler } = options;
  const [promise, setPromise] = useState<'open' | 'resolved' | undefined>(undefined);
  const formPart = useFormWait(buttonRef, pending !== undefined || hasHandler);
  const isBusyOutside = !!pending || formPart === 'sender';
  const busy = isBusyOutside || promise === 'open';
  const showing = useDelayedLoading(busy, { delay, minDuration });
  const blocked = busy || showing || formPart === 'bystander';

  // Only a promise of its own tells the button how the work ended.
  if (isBusyOutside && promise === 'resolved') setPromise(undefined);
  useAnnouncement(showing, pendingLabel, promise === 'resolved');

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

  function press(handler: () => unknown): void {
    // A button may call several handlers for one press, and not all of them get its event.
    const { event } = window;
    if (!event || event !== last.current.event) {
      // The work may be over before the second half of a double click.
      const isEcho = event instanceof MouseEvent && event.detail === 2 && last.current.startedWork;
      if (blocked || last.current.isLocked || isEcho) {
        drop(event);
        return;
      }
      const submits = isSubmitButton(buttonRef.current);
      const fresh = { event, isLocked: submits, startedWork: submits };
      last.current = fresh;
      if (submits) queueMicrotask(() => (fresh.isLocked = false));
      window.addEventListener('keydown', dropHeldEnter, true);
    }
    const result = handler();
    if (isPromise(result)) void waitFor(result);
  }

  /** A rejection goes on through this, to the page's own handling of unhandled ones. */
  async function waitFor(work: PromiseLike<unknown>): Promise<void> {
    const own = { event: last.current.event, isLocked: true, startedWork: true };
    last.current = own;
    setPromise('open');
    try {
      await work;
      setPromise('resolved');
    } catch (error) {
      setPromise(undefined);
      throw error;
    } finally {
      own.isLocked = false;
    }
  }

  return { blocked, showing, press };
}
