/**
 * Gives a function that stops every animation at a fixed time, so that a picture is the same on
 * every run and still shows a changed duration, easing or direction. Indicators with a `phase`
 * already hold themselves.
 *
 * Visual review sends this function to the browser as text, so it must refer to nothing outside.
 */
export function createAnimationHold(): () => void {
  // Many cycles in, where even a small change of duration has added up.
  const ENDLESS_AT = 7321;
  const FINITE_AT = 73;

  // A short animation may be over by the time of the picture. It is wound back, if still in the page.
  const started = new Set<Animation>();
  document.addEventListener(
    'animationstart',
    ({ target }) => {
      if (target instanceof Element)
        target.getAnimations({ subtree: true }).forEach((one) => started.add(one));
    },
    true,
  );

  return () => {
    for (const animation of new Set([...document.getAnimations(), ...started])) {
      const { effect, playState } = animation;
      const target = effect instanceof KeyframeEffect ? effect.target : null;
      if (!target?.isConnected || playState === 'idle') {
        started.delete(animation);
      } else if (animation instanceof CSSTransition) {
        // A transition leads to a state, and the state is what the story is about.
        animation.finish();
      } else if (!target.closest('.meanwhile-indicator[data-state=held]')) {
        animation.pause();
        animation.currentTime =
          effect?.getTiming().iterations === Infinity ? ENDLESS_AT : FINITE_AT;
      }
    }
    for (const svg of document.querySelectorAll('svg')) {
      svg.pauseAnimations();
      svg.setCurrentTime(ENDLESS_AT / 1000);
    }
  };
}
