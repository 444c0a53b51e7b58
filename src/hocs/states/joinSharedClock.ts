let queued = false;

/**
 * Before the next paint, moves indicators that have only just appeared onto the document's clock,
 * so that one which replaces another carries on its motion.
 */
export function joinSharedClock(): void {
  if (queued) return;
  queued = true;
  queueMicrotask(() => {
    queued = false;
    // Test environments without layout have no animations.
    for (const animation of document.getAnimations?.() ?? []) {
      const isOurs =
        animation instanceof CSSAnimation && animation.animationName.startsWith('meanwhile-');
      const isEndless = animation.effect?.getTiming().iterations === Infinity;
      if (isOurs && isEndless && animation.playState === 'running' && !animation.currentTime) {
        animation.startTime = 0;
      }
    }
  });
}
