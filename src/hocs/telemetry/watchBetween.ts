/**
 * Calls `onSeen` when `threshold` of the elements between two siblings is in view. Content larger
 * than the window counts once it fills that share of the window. Returns the function that stops.
 */
export function watchBetween(
  start: Element,
  end: Element,
  threshold: number,
  onSeen: () => void,
): () => void {
  const entries = new Map<Element, IntersectionObserverEntry>();
  const area = (of: 'intersectionRect' | 'boundingClientRect'): number =>
    [...entries.values()].reduce((sum, entry) => sum + entry[of].width * entry[of].height, 0);

  const inView = new IntersectionObserver(
    (changes) => {
      for (const change of changes) entries.set(change.target, change);
      const whole = Math.min(area('boundingClientRect'), innerWidth * innerHeight);
      const visible = area('intersectionRect');
      // Rounding can keep a ratio just under the threshold that the observer has reported.
      if (visible > 0 && visible / whole >= threshold - 0.001) onSeen();
    },
    { threshold: [threshold, ...Array.from({ length: 41 }, (_, step) => step / 40)] },
  );

  // The component may swap its root, as when a spinner gives way to content.
  const observe = (): void => {
    inView.disconnect();
    entries.clear();
    for (
      let next = start.nextElementSibling;
      next && next !== end;
      next = next.nextElementSibling
    ) {
      inView.observe(next);
    }
  };
  const swaps = new MutationObserver(observe);
  if (start.parentNode) swaps.observe(start.parentNode, { childList: true });
  observe();

  return () => {
    inView.disconnect();
    swaps.disconnect();
  };
}
