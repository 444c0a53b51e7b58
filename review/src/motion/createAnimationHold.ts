import type { Root } from './createRootList.ts';

/**
 * Gives a function that brings every animation to rest, so that a picture is the same on every run.
 * One that ends is taken to its end. Any other stops at a fixed time, where a changed duration,
 * easing or direction still shows. Indicators with a `phase` already hold themselves. It returns how many
 * ms the animations that it ended still had to run.
 *
 * Tests send this function to the browser as text, so it must refer to nothing outside.
 */
export function createAnimationHold(roots: () => Root[] = () => [document]): () => number {
  // Many cycles in, where even a small change of duration has added up.
  const ENDLESS_AT = 7321;
  // What takes longer than this is no entrance but a wait, such as a bar that creeps.
  const LONGEST_ENTRANCE = 5000;
  const WAIT_AT = 73;

  let skipped = 0;

  function hold(animation: Animation): void {
    const { effect, timeline } = animation;
    const target: Element | undefined = effect && Reflect.get(effect, 'target');
    // One that follows the scroll position stands still already.
    if (!target || timeline !== target.ownerDocument.timeline) return;
    if (target.closest('.meanwhile-indicator[data-state=held]')) return;
    const length = Number(effect?.getComputedTiming().activeDuration);
    const isOnItsWay = length <= LONGEST_ENTRANCE && animation.playState !== 'paused';
    if (isOnItsWay || 'transitionProperty' in animation) {
      const from = Number(animation.currentTime);
      animation.finish();
      skipped = Math.max(skipped, Number(animation.currentTime) - from);
    } else {
      animation.pause();
      animation.currentTime = length === Infinity ? ENDLESS_AT : WAIT_AT;
    }
  }

  function holdAll(root: Root): void {
    root.getAnimations().forEach(hold);
    for (const svg of root.querySelectorAll('svg')) {
      svg.pauseAnimations();
      svg.setCurrentTime(ENDLESS_AT / 1000);
    }
    for (const video of root.querySelectorAll('video')) {
      video.pause();
      if (video.currentTime > 0) video.currentTime = 0;
    }
    for (const { contentDocument } of root.querySelectorAll('iframe'))
      if (contentDocument) holdAll(contentDocument);
  }

  return () => {
    skipped = 0;
    roots().forEach(holdAll);
    return skipped;
  };
}
