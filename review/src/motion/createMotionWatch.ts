import type { ComponentNames } from '../Config.ts';
import { fiberOf, nameOf, ownComponentOf } from '../page/components.ts';
import type { Root } from './createRootList.ts';

export interface Box {
  x: number;
  y: number;
  width: number;
  height: number;
}

/** One animation, as the browser reports it. */
export interface Track {
  /** The number of its element among those of the component that move, from 1. */
  part: number;
  /** The nearest moving part around it. */
  inside?: number;
  pseudo?: string;
  paused: boolean;
  timing: ComputedEffectTiming;
  keyframes: ComputedKeyframe[];
}

/** A component on the page that has animations. */
export interface Mover {
  name: string;
  /** Its prop of that name. */
  phase?: number;
  box: Box;
  tracks: Track[];
}

export interface MotionWatch {
  /** Takes note of the animations that it has not met yet. */
  look: () => void;
  /** The same for entrances alone, which may be over by the next look. */
  lookForEntrances: () => void;
  /** Those noted that are still on the page. With `mark`, each part gets `data-part="<mover>.<part>"`. */
  movers: (mark?: boolean) => Mover[];
  /** Starts afresh. From now on, CSS animations of those names are not noted. */
  forget: (ignored?: string[]) => void;
}

/** The attribute of an element that a story keeps out of its review. */
export const LEFT_OUT = 'data-review-left-out';

type Noted = Omit<Track, 'part' | 'inside'>;

/** Feedback to a pointer or to the focus, as against a thing that comes or goes. */
const TINT = /color$|shadow$|^(fill|stroke|background|outline)/;

/** What tells an animation from the others of its element. */
function keyOf(animation: Animation, effect: KeyframeEffect): string {
  const what =
    animation instanceof CSSAnimation
      ? animation.animationName
      : Object.keys(effect.getKeyframes().at(-1) ?? {}).join();
  return `${effect.pseudoElement} ${what}`;
}

/**
 * Reads what moves. An animation belongs to the nearest component around it, and
 * not to a class or to keyframes by name, so that renaming those changes nothing.
 */
export function createMotionWatch(names: ComponentNames, roots: () => Root[]): MotionWatch {
  const noted = new Map<Element, Map<string, Noted>>();
  const seen = new WeakSet<Animation>();
  let ignored: string[] = [];

  function note(animation: Animation): void {
    const { effect, timeline } = animation;
    if (!(effect instanceof KeyframeEffect) || !effect.target) return;
    if (seen.has(animation) || timeline !== document.timeline) return;
    seen.add(animation);
    if (animation instanceof CSSAnimation && ignored.includes(animation.animationName)) return;
    const { target, pseudoElement } = effect;
    const own = noted.get(target) ?? new Map<string, Noted>();
    const name = keyOf(animation, effect);
    // A later transition may start from wherever the first had got to, which depends on timing.
    if (
      animation instanceof CSSTransition &&
      (own.has(name) || TINT.test(animation.transitionProperty))
    )
      return;
    own.set(name, {
      pseudo: pseudoElement ?? undefined,
      // By the stylesheet, since the review has paused them all.
      paused: getComputedStyle(target, pseudoElement).animationPlayState.includes('paused'),
      timing: effect.getComputedTiming(),
      keyframes: effect.getKeyframes(),
    });
    noted.set(target, own);
  }

  function ownerOf(target: Element): { name: string; root: Element; phase?: number } {
    const { animated, skipped } = names;
    const around: (ReturnType<typeof ownerOf> & { isOwner: boolean })[] = [];
    let root = target;
    for (let fiber = fiberOf(target); fiber; fiber = fiber.return) {
      if (fiber.stateNode instanceof Element) root = fiber.stateNode;
      const own = animated ? undefined : ownComponentOf(fiber)?.name;
      const [name, phase] = [own ?? nameOf(fiber, names), fiber.memoizedProps?.phase];
      if (!name) continue;
      const isOwner = animated?.includes(name) ?? !!own;
      around.push({ name, root, isOwner, phase: typeof phase === 'number' ? phase : undefined });
    }
    const nearest = Math.max(
      around.findIndex(({ isOwner }) => isOwner),
      0,
    );
    const owner = around.slice(nearest).find(({ name }) => !skipped?.includes(name));
    if (!owner) return { name: 'Page', root };
    // Around a story's own markup there are only Storybook's functions, whose names are not a component's.
    return owner.isOwner || !/^[a-z]\w*$/.test(owner.name) ? owner : { ...owner, name: 'Story' };
  }

  const animations = (): Animation[] => roots().flatMap((root) => root.getAnimations());

  function boxOf(elements: Element[]): Box {
    const range = document.createRange();
    range.setStartBefore(elements[0] ?? document.body);
    range.setEndAfter(elements.at(-1) ?? document.body);
    const { x, y, width, height } = range.getBoundingClientRect();
    return { x: x + scrollX, y: y + scrollY, width, height };
  }

  return {
    forget(animationNames = []) {
      noted.clear();
      ignored = animationNames;
    },

    look() {
      for (const one of animations()) if (!(one instanceof CSSTransition)) note(one);
    },

    lookForEntrances() {
      for (const one of animations())
        if (one.effect?.getTiming().iterations !== Infinity) note(one);
    },

    movers(mark) {
      const moving = roots()
        .flatMap((root) => [...root.querySelectorAll('*')])
        .filter((one) => noted.has(one) && !one.closest(`[${LEFT_OUT}]`));
      const byRoot = Map.groupBy(moving, (one) => ownerOf(one).root);
      return [...byRoot].map(([root, parts], index) => {
        const { name, phase } = ownerOf(parts[0] ?? root);
        const tracks = parts.flatMap((element, at) => {
          if (mark) element.setAttribute('data-part', `${index}.${at + 1}`);
          const inside = parts.findLastIndex((one) => one !== element && one.contains(element)) + 1;
          return [...(noted.get(element)?.values() ?? [])].map((track) => ({
            ...track,
            part: at + 1,
            inside: inside || undefined,
          }));
        });
        const { x, y, width, height } = root.getBoundingClientRect();
        const box = width ? { x: x + scrollX, y: y + scrollY, width, height } : boxOf(parts);
        return { name, phase, box, tracks };
      });
    },
  };
}
