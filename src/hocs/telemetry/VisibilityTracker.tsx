'use client';

import { useEffect, useRef, useState, type ReactElement, type ReactNode } from 'react';
import { Roots, watchRoots, type RootsHandle } from '../../waits/core/Roots';
import { useTrack } from './AnalyticsProvider';

// Bundlers replace `process.env.NODE_ENV`. Declared here so that apps need no @types/node.
declare const process: { env: { NODE_ENV?: string } };

export interface VisibilityTrackerProps {
  /** The name of the event. */
  eventName: string;
  /** Sent with the event. Each `id` is reported once for as long as the tracker stays mounted. */
  id?: string | number;
  /**
   * How much of the content has to be in view, from 0 to 1.
   * @default 0.5
   */
  threshold?: number;
  /** The content to watch. */
  children?: ReactNode;
}

/**
 * Calls `onSeen` when `threshold` of the content is in view. Content larger than the window counts
 * as the window's size. Returns a cleanup function.
 */
function watchInView(content: RootsHandle, threshold: number, onSeen: () => void): () => void {
  const entries = new Map<Element, IntersectionObserverEntry>();
  const area = (of: 'intersectionRect' | 'boundingClientRect'): number =>
    [...entries.values()].reduce(
      (sum, { [of]: { width, height } }) =>
        sum + Math.min(width, innerWidth) * Math.min(height, innerHeight),
      0,
    );

  const inView = new IntersectionObserver(
    (changes) => {
      for (const change of changes) entries.set(change.target, change);
      const whole = Math.min(area('boundingClientRect'), innerWidth * innerHeight);
      const visible = area('intersectionRect');
      // Rounding can keep a ratio just under the threshold that the observer has reported.
      if (visible > 0 && visible / whole >= threshold - 0.001) onSeen();
    },
    // Only a small ratio of a very long element is ever visible, so use finer steps near zero.
    { threshold: [threshold, 0, ...Array.from({ length: 140 }, (_, step) => 0.95 ** step)] },
  );

  function observe(node: Node): void {
    if (node.nodeType !== Node.ELEMENT_NODE) return;
    const element: Element = Object(node);
    if (getComputedStyle(element).display !== 'contents') return inView.observe(element);
    // It has no box of its own, so observe its children.
    inside.observe(element, { childList: true });
    element.childNodes.forEach(observe);
  }

  let roots: Node[] | undefined = [];
  let queued = false;
  // Runs once after each commit, when the new elements are in the page and have styles.
  function observeAgain(): void {
    if (queued) return;
    queued = true;
    queueMicrotask(() => {
      queued = false;
      forget();
      roots?.forEach(observe);
    });
  }
  function forget(): void {
    inView.disconnect();
    inside.disconnect();
    entries.clear();
  }
  const inside = new MutationObserver(observeAgain);

  let stop: (() => void) | undefined;
  let timer: ReturnType<typeof setTimeout> | undefined;
  function watch(patience: number): void {
    stop?.();
    // The component may swap its root, as when a spinner gives way to content.
    stop = watchRoots(content, (next) => {
      roots = next;
      observeAgain();
    });
    // Server HTML inside Suspense or a guard hydrates later, with no event for that, so poll.
    if (roots?.length === 0) timer = setTimeout(watch, patience, Math.min(patience * 2, 60_000));
  }
  watch(50);

  return () => {
    if (roots) stop?.();
    roots = undefined;
    clearTimeout(timer);
    forget();
  };
}

/** Sends an event when its children scroll into view. It adds no element, so layout and selectors still work. */
export function VisibilityTracker({
  eventName,
  id,
  threshold = 0.5,
  children,
}: VisibilityTrackerProps): ReactElement {
  const track = useTrack();
  const content = useRef<RootsHandle>(null);
  const [reported] = useState(() => new Set<typeof id>());

  useEffect(() => {
    const isShare = threshold >= 0 && threshold <= 1;
    if (process.env.NODE_ENV !== 'production' && !isShare) {
      console.warn(
        `Visibility tracking: \`threshold\` is ${threshold}, but must be from 0 to 1. Using 0.5.`,
      );
    }
    // Where nothing is laid out, as in jsdom, nothing comes into view.
    if (reported.has(id) || !content.current || !globalThis.IntersectionObserver) return undefined;
    const stop = watchInView(content.current, isShare ? threshold : 0.5, () => {
      stop();
      if (!reported.has(id)) track(eventName, { id });
      reported.add(id);
    });
    return stop;
  }, [eventName, id, threshold, track, reported]);

  return <Roots ref={content}>{children}</Roots>;
}
