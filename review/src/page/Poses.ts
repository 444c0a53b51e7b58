const COMPOSITED = /^(transform|translate|rotate|scale|opacity|filter|backdropFilter)$/;
const NO_PROPERTY = /^(offset|computedOffset|easing|composite)$/;

/** The attribute of an element whose `::before` or `::after` holds a pose. */
const POSED = 'data-review-posed';

/**
 * Replaces paused animations by styles that hold the same pose. Even a paused animation has a compositor layer,
 * whose pixels depend a little on how it moved before.
 */
export class Poses {
  /** For pseudo-elements, which have no inline style. */
  readonly sheet: CSSStyleSheet = new CSSStyleSheet();
  readonly #inline = new WeakMap<Element, string[]>();
  #count = 0;

  /** The inline properties that hold a pose, and so are not the story's own. */
  inlineOn(element: Element): string[] {
    return this.#inline.get(element) ?? [];
  }

  forget(): void {
    if (this.sheet.cssRules.length > 0) this.sheet.replaceSync('');
  }

  #addRule(element: Element, pseudo: string, properties: string[]): void {
    const root = element.getRootNode() as Document | ShadowRoot;
    if (!root.adoptedStyleSheets.includes(this.sheet)) root.adoptedStyleSheets.push(this.sheet);
    if (!element.hasAttribute(POSED)) element.setAttribute(POSED, String(this.#count++));
    const style = getComputedStyle(element, pseudo);
    const declarations = properties
      .map((name) => name.replace(/[A-Z]/g, '-$&').toLowerCase())
      .map((name) => `${name}: ${style.getPropertyValue(name)} !important;`);
    this.sheet.insertRule(
      `[${POSED}="${element.getAttribute(POSED)}"]${pseudo} { ${declarations.join('')} transition: none !important }`,
    );
  }

  /** Gives whether there was any to replace. */
  flatten(animations: Animation[]): boolean {
    let hasChanged = false;
    for (const animation of animations) {
      const { effect, playState } = animation;
      if (!(effect instanceof KeyframeEffect) || !effect.target?.checkVisibility()) continue;
      const { target, pseudoElement } = effect;
      const all = [...new Set(effect.getKeyframes().flatMap(Object.keys))];
      const moved = all.filter((name) => COMPOSITED.test(name));
      if (playState !== 'paused' || moved.length === 0) continue;
      if (pseudoElement) {
        const properties = all.filter((name) => !NO_PROPERTY.test(name));
        this.#addRule(target, pseudoElement, properties);
      } else {
        this.#inline.set(target, [...this.inlineOn(target), ...moved]);
        animation.commitStyles();
      }
      animation.cancel();
      hasChanged = true;
    }
    return hasChanged;
  }
}
