import { toNumber } from '../controls/fields';
import type { Motion } from '../messages';

const queries = new WeakMap<CSSMediaRule, string>();

/** With those inside layers, conditions and other rules. In Chromium a style rule is no `CSSGroupingRule`. */
function rulesIn({ cssRules }: CSSStyleSheet | CSSGroupingRule | CSSStyleRule): CSSRule[] {
  return [...cssRules].flatMap((rule) =>
    rule instanceof CSSGroupingRule || rule instanceof CSSStyleRule
      ? [rule, ...rulesIn(rule)]
      : rule,
  );
}

let pretended: boolean | undefined;

/**
 * A page cannot set the user's preference, but it can make the rules that ask for it always apply, or
 * never. With `undefined` they follow the preference again.
 */
function pretendReducedMotion(reduced: boolean | undefined): void {
  pretended = reduced;
  const rules = [...document.styleSheets].flatMap(rulesIn);
  for (const rule of rules.filter((candidate) => candidate instanceof CSSMediaRule)) {
    const query = queries.get(rule) ?? rule.media.mediaText;
    if (!query.includes('prefers-reduced-motion')) continue;
    queries.set(rule, query);
    const applies = reduced !== query.includes('no-preference');
    rule.media.mediaText = reduced === undefined ? query : applies ? 'all' : 'not all';
  }
}

/** Runs `read` as for someone who has not asked for reduced motion. */
export function withFullMotion<Value>(read: () => Value): Value {
  const before = pretended;
  pretendReducedMotion(false);
  try {
    return read();
  } finally {
    pretendReducedMotion(before);
  }
}

const MOVING = '.meanwhile-indicator:not([data-state=held])';

/** Not the animation's own duration, which may hold several cycles. */
const cycleOf = (root: Element): number =>
  toNumber(getComputedStyle(root).getPropertyValue('--_duration')) ?? 0;

/** How far the first indicator is through its cycle, from 0 to 1. */
export function currentPhase(): number {
  const root = document.querySelector(MOVING);
  const time = Number(root?.getAnimations({ subtree: true })[0]?.currentTime);
  return (root && (time / cycleOf(root)) % 1) || 0;
}

/** Works on the running animations and not on args, so that nothing of it gets into the code to copy. */
export function applyMotion({ rate, phase, reduced }: Motion): void {
  pretendReducedMotion(reduced || undefined);
  for (const root of document.querySelectorAll(MOVING)) {
    const cycle = cycleOf(root);
    for (const animation of root.getAnimations({ subtree: true })) {
      // Not `pause()`, after which the prop `paused` would have no say. Nor a rate of 0, at
      // which Chromium may go on with an old pose.
      animation.playbackRate = rate || 1e-6;
      if (phase !== undefined) animation.currentTime = phase * cycle;
    }
  }
}
