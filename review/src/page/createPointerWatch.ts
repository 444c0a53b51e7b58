/** The attribute of an element that the pointer is over. Its value is `active` if that is also pressed. */
export const POINTED_AT = 'data-review-pointer';

export interface PointerWatch {
  forget: () => void;
  /** Marks what the pointer was left on, with all around it, and gives whether there is any. */
  mark: () => boolean;
}

/** Follows the pointer of a play function. A click hovers and presses on its way, but only a state that a story ends in is its subject. */
export function createPointerWatch(): PointerWatch {
  let last: { target: Element; isPressed: boolean } | undefined;
  for (const type of ['pointerover', 'pointerout', 'pointerdown', 'pointerup']) {
    const follow = (event: Event): void => {
      const [target] = event.composedPath();
      const isOn = target instanceof Element && target !== document.body && /over|down/.test(type);
      if (!event.isTrusted) last = isOn ? { target, isPressed: type === 'pointerdown' } : undefined;
    };
    addEventListener(type, follow, true);
  }

  return {
    forget() {
      last = undefined;
      for (const one of document.querySelectorAll(`[${POINTED_AT}]`))
        one.removeAttribute(POINTED_AT);
    },
    mark() {
      if (!last?.target.isConnected) return false;
      for (let at: Element | null = last.target; at && at !== document.body; at = at.parentElement)
        at.setAttribute(POINTED_AT, last.isPressed ? 'active' : '');
      return true;
    },
  };
}
