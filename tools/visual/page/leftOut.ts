// What a review does not see: the elements that a story asks it to ignore, and what is scrolled away.
import { LEFT_OUT } from '../../../workshop/motion/createMotionWatch.ts';

const ALWAYS = ['[data-chromatic=ignore]', '.chromatic-ignore'];

/** The library's one live region, which is outside every story and says what the timing lets it. */
export function isLiveRegion(element: Element): boolean {
  return element.matches('div[role=status][aria-live][style*="clip-path"]:not([class])');
}

/** The content of an ignored element must not size it, or it would move everything around it. */
export const LEFT_OUT_CSS: string = `
  [${LEFT_OUT}], [${LEFT_OUT}] * { visibility: hidden !important; transition: none !important }
  [${LEFT_OUT}], [${LEFT_OUT}] > * { contain: strict !important }
  [${LEFT_OUT}=inline] { display: inline-block !important }
  :is(td, th)[${LEFT_OUT}] { font-size: 0 !important }`;

/** Such as `<img class="logo">`. */
export function titleOf({ localName, classList }: Element): string {
  return `<${localName}${classList[0] ? ` class="${classList[0]}"` : ''}>`;
}

/** Hides what is ignored, and gives the selectors that matched. */
export function hideIgnored(selectors: string[]): string[] {
  for (const region of document.querySelectorAll('[role=status]'))
    if (isLiveRegion(region)) region.setAttribute(LEFT_OUT, '');
  return [...ALWAYS, ...selectors].filter((selector) => {
    if (!CSS.supports(`selector(:is(${selector}))`))
      throw new Error(`"${selector}" in chromatic.ignoreSelectors is not a CSS selector.`);
    const found = document.querySelectorAll(selector);
    for (const element of found)
      if (!element.hasAttribute(LEFT_OUT))
        element.setAttribute(LEFT_OUT, getComputedStyle(element).display);
    return found.length > 0;
  });
}

/** A line for each box that scrolls, and so has content that is in no picture. */
export function scrolledAway(elements: Element[]): string[] {
  return elements.flatMap((element) => {
    const { scrollWidth, clientWidth, scrollHeight, clientHeight } = element;
    const [across, down] = [scrollWidth - clientWidth, scrollHeight - clientHeight];
    if (Math.max(across, down) < 2 || element.matches(`html, body, [${LEFT_OUT}], [${LEFT_OUT}] *`))
      return [];
    const { overflowX, overflowY } = getComputedStyle(element);
    const scrolls = (overflow: string): boolean => overflow === 'auto' || overflow === 'scroll';
    const hidden = Math.max(scrolls(overflowX) ? across : 0, scrolls(overflowY) ? down : 0);
    return hidden > 1 ? `${hidden} px that are scrolled out of ${titleOf(element)}` : [];
  });
}
