'use client';

import { useEffect } from 'react';
import { useLatest } from '../core/useLatest';
import { useDefaults } from '../provider/useDefaults';

const DIALOG = 'dialog[open], [role=dialog], [role=alertdialog]';
const UNHEARD = '[aria-hidden=true], [inert]';
const LIVE = '[role=alert], [role=status], [aria-live], output';

let region: HTMLElement | undefined;

/** The shared live region. It moves into an open dialog, since a modal silences the rest of the page. */
export function liveRegion(): HTMLElement {
  const open = Array.from(document.querySelectorAll(DIALOG)).filter(
    (dialog) => dialog.checkVisibility?.({ visibilityProperty: true }) && !dialog.closest(UNHEARD),
  );
  const focused = open.filter((dialog) => dialog.contains(document.activeElement));
  const home = focused.pop() ?? open.pop() ?? document.body;
  if (region?.parentNode !== home || region.closest(UNHEARD)) {
    region?.remove();
    region = home.appendChild(document.createElement('div'));
    region.setAttribute('role', 'status');
    region.setAttribute('aria-live', 'polite');
    region.style.cssText =
      'position:fixed;top:0;width:1px;height:1px;overflow:hidden;clip-path:inset(50%)';
  }
  return region;
}

/** The current text of the app's own alerts, toasts and status messages. */
function appMessages(): string[] {
  return Array.from(document.querySelectorAll(LIVE))
    .filter((element) => element !== region)
    .map((element) => element.textContent ?? '')
    .filter(Boolean);
}

/** Overlapping loads are announced as one: one start, and at most one end. */
interface SharedWait {
  count: number;
  timer?: ReturnType<typeof setTimeout>;
  wasHeard: boolean;
  mayHaveFailed: boolean;
  messagesBefore: string[];
  heardLines?: string[];
  next?: { line: string; timer: ReturnType<typeof setTimeout> };
}

let current: SharedWait | undefined;

/** Prevents "Finished loading" from being announced for the current load. */
export function reportFailure(): void {
  if (current) current.mayHaveFailed = true;
}

function end(wait: SharedWait, text: string): void {
  // If one spinner replaces another, loading has not ended.
  if (wait.count > 0 || wait !== current) return;
  current = undefined;
  if (!wait.wasHeard) return;
  // An app that catches an error shows its own message, which "Finished loading" must not
  // contradict.
  const hasAppSpoken = appMessages().some((message) => !wait.messagesBefore.includes(message));
  liveRegion().textContent = wait.mayHaveFailed || hasAppSpoken ? '' : text;
}

type Announcement = { start: string; loaded: string; succeeded: boolean };

/** Registers one more load, and returns a function that ends it. */
function announceWait(latest: { current: Announcement }): () => void {
  current ??= { count: 0, wasHeard: false, mayHaveFailed: false, messagesBefore: appMessages() };
  const wait = current;
  if (wait.count === 0 && !wait.wasHeard) {
    const target = liveRegion();
    // Screen readers skip a live region that appears together with its text, so add the text later.
    wait.timer = setTimeout(() => {
      wait.wasHeard = true;
      target.textContent = latest.current.start;
    }, 100);
  }
  wait.count++;
  return () => {
    wait.count--;
    if (wait.count === 0) {
      [wait.timer, wait.next?.timer].forEach(clearTimeout);
      wait.next = undefined;
    }
    if (!latest.current.succeeded) wait.mayHaveFailed = true;
    queueMicrotask(() => end(wait, latest.current.loaded));
  };
}

function announceLine(wait: SharedWait, line: string): void {
  if (wait.heardLines?.includes(line) || wait.next?.line === line) return;
  const target = liveRegion();
  clearTimeout(wait.next?.timer);
  const timer = setTimeout(() => {
    wait.heardLines = [...(wait.heardLines ?? []), line];
    target.textContent = line;
  }, 100);
  wait.next = { line, timer };
}

/**
 * Announces loading to screen readers while `showing`. The end is announced only if `succeeded` is
 * true and the app has not shown a message of its own. Each status `line` is announced once,
 * however many components show it.
 */
export function useAnnouncement(
  showing: boolean,
  label: string | undefined,
  succeeded: boolean,
  line?: string,
): void {
  const { loading, loaded } = useDefaults().texts;
  const latest = useLatest({ start: label ?? loading, loaded, succeeded });
  useEffect(() => (showing ? announceWait(latest) : undefined), [showing, latest]);
  useEffect(
    () => (showing && line && current ? announceLine(current, line) : undefined),
    [showing, line],
  );
}
