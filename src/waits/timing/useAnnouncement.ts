'use client';

import { useEffect } from 'react';
import { useLatest } from '../core/useLatest';
import { useDefaults } from '../provider/useDefaults';

const DIALOG = 'dialog[open], [role=dialog], [role=alertdialog]';
const UNHEARD = '[aria-hidden=true], [inert]';
const LIVE = '[role=alert], [role=status], [aria-live], output';

let region: HTMLElement | undefined;

/** The one live region. A modal dialog silences the rest of the page, so it moves into an open one. */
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

/** What the app's own alerts, toasts and status lines say now. */
function appMessages(): string[] {
  return Array.from(document.querySelectorAll(LIVE))
    .filter((element) => element !== region)
    .map((element) => element.textContent ?? '')
    .filter(Boolean);
}

/** Waits that overlap are one to a screen reader: it hears one start, and at most one end. */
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

/** Keeps the wait that is under way, or is just ending, from being announced as finished. */
export function reportFailure(): void {
  if (current) current.mayHaveFailed = true;
}

function end(wait: SharedWait, text: string): void {
  // Where one spinner gives way to the next, the wait goes on.
  if (wait.count > 0 || wait !== current) return;
  current = undefined;
  if (!wait.wasHeard) return;
  // An app that catches a failure tells of it in its own words, which ours must not contradict.
  const hasAppSpoken = appMessages().some((message) => !wait.messagesBefore.includes(message));
  liveRegion().textContent = wait.mayHaveFailed || hasAppSpoken ? '' : text;
}

type Announcement = { start: string; loaded: string; succeeded: boolean };

/** Counts one more wait, and gives the function that ends it. */
function announceWait(latest: { current: Announcement }): () => void {
  current ??= { count: 0, wasHeard: false, mayHaveFailed: false, messagesBefore: appMessages() };
  const wait = current;
  if (wait.count === 0 && !wait.wasHeard) {
    const target = liveRegion();
    // A region that appears together with its text is not read out.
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
 * Tells screen readers of a wait, for as long as it is `showing`. Its end is only announced if
 * `succeeded` is true by then, and nothing else in the page tells of the outcome. Each `line` that
 * explains it is announced once, however many waits have it.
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
