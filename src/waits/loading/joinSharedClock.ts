let queued: ResizeObserver | undefined;

/**
 * Before the next paint, moves indicators that have only just appeared onto the document's clock,
 * so that one which replaces another carries on its motion.
 */
export function joinSharedClock(): void {
  // Test environments without layout have no observers, and no animations either.
  if (queued || !globalThis.ResizeObserver || !('getAnimations' in document)) return;
  // An indicator may only start once layout finds it in view. Only this callback comes between that and paint.
  queued = new ResizeObserver(() => {
    queued?.disconnect();
    queued = undefined;
    for (const animation of document.getAnimations()) {
      // Not by the animation's name, which a minifier may change.
      const { target }: { target?: Element } = Object(animation.effect);
      const isOurs = target?.closest('.meanwhile-indicator');
      const isEndless = animation.effect?.getTiming().iterations === Infinity;
      if (isOurs && isEndless && animation.playState === 'running' && !animation.currentTime) {
        animation.startTime = 0;
      }
    }
  });
  queued.observe(document.documentElement);
}
