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
  /** Those noted that are still on the page. With `mark`, each part gets `data-part="<mover>.<part>"`. */
  movers: (mark?: boolean) => Mover[];
  forget: () => void;
}

/** The little of React's private tree that is used here. */
interface Fiber {
  return: Fiber | null;
  type?: { name?: string; displayName?: string; render?: { name?: string } };
  stateNode?: unknown;
  memoizedProps?: { phase?: unknown };
}

/**
 * Reads what moves. An animation belongs to the nearest component around it that is in `owners`, and
 * not to a class or to keyframes by name, so that renaming those changes nothing.
 *
 * This function is sent to the browser as text, so it must refer to nothing outside.
 */
export function createMotionWatch(owners: string[]): MotionWatch {
  type Noted = Omit<Track, 'part' | 'inside'> & { target: Element };
  const noted = new Map<Animation, Noted>();
  // The default spinners are these indicators without their props.
  const DRAWN_AS: Record<string, string> = { BareArc: 'ArcSpinner', BareRing: 'RingSpinner' };

  function ownerOf(target: Element): { name: string; root: Element; phase?: number } {
    const key = Object.keys(target).find((name) => name.startsWith('__reactFiber$'));
    const around: ReturnType<typeof ownerOf>[] = [];
    let root = target;
    for (let fiber: Fiber | null = key && Reflect.get(target, key); fiber; fiber = fiber.return) {
      const { type, stateNode, memoizedProps } = fiber;
      if (stateNode instanceof Element) root = stateNode;
      const own = type?.displayName ?? type?.render?.name ?? type?.name;
      const name = own && (DRAWN_AS[own] ?? own);
      const phase = memoizedProps?.phase;
      if (name) around.push({ name, root, phase: typeof phase === 'number' ? phase : undefined });
    }
    return around.find(({ name }) => owners.includes(name)) ?? around[0] ?? { name: 'Page', root };
  }

  function boxOf(elements: Element[]): Box {
    const range = document.createRange();
    range.setStartBefore(elements[0] ?? document.body);
    range.setEndAfter(elements.at(-1) ?? document.body);
    const { x, y, width, height } = range.getBoundingClientRect();
    return { x: x + scrollX, y: y + scrollY, width, height };
  }

  return {
    forget: () => noted.clear(),

    look() {
      for (const animation of document.getAnimations()) {
        const { effect } = animation;
        if (noted.has(animation) || animation instanceof CSSTransition) continue;
        if (!(effect instanceof KeyframeEffect) || !effect.target) continue;
        const { target, pseudoElement } = effect;
        noted.set(animation, {
          target,
          pseudo: pseudoElement ?? undefined,
          // By the stylesheet, since the camera has paused them all.
          paused: getComputedStyle(target, pseudoElement).animationPlayState.includes('paused'),
          timing: effect.getComputedTiming(),
          keyframes: effect.getKeyframes(),
        });
      }
    },

    movers(mark) {
      const byElement = Map.groupBy(noted.values(), ({ target }) => target);
      const moving = [...document.querySelectorAll('*')].filter((one) => byElement.has(one));
      const byRoot = Map.groupBy(moving, (one) => ownerOf(one).root);
      return [...byRoot].map(([root, parts], index) => {
        const { name, phase } = ownerOf(parts[0] ?? root);
        const tracks = parts.flatMap((element, at) => {
          if (mark) element.setAttribute('data-part', `${index}.${at + 1}`);
          const inside = parts.findLastIndex((one) => one !== element && one.contains(element)) + 1;
          return (byElement.get(element) ?? []).map(({ target: _, ...track }) => ({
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
