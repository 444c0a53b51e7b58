// What a review does not see: the elements that a story asks it to ignore, and what is in no picture.
import { LEFT_OUT } from '../motion/createMotionWatch.ts';

const ALWAYS = ['[data-chromatic=ignore]', '.chromatic-ignore'];

/** The live region of `meanwhile-ui`, which is outside every story and says what the timing lets it. */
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

const scrolls = (overflow: string): boolean => overflow === 'auto' || overflow === 'scroll';

function scrolledAway(element: Element, { overflowX, overflowY }: CSSStyleDeclaration): string[] {
  const { scrollWidth, clientWidth, scrollHeight, clientHeight } = element;
  const hidden = Math.max(
    scrolls(overflowX) ? scrollWidth - clientWidth : 0,
    scrolls(overflowY) ? scrollHeight - clientHeight : 0,
  );
  const isPage = element.matches('html, body');
  return hidden > 1 && !isPage ? [`${hidden} px that are scrolled out of ${titleOf(element)}`] : [];
}

/** The browser hides scrollbars, whose width and look differ from one system to the next. */
function styledScrollbar(element: Element, style: CSSStyleDeclaration): string[] {
  const { overflow, overflowX, overflowY, scrollbarColor, scrollbarWidth } = style;
  const mayScroll = scrolls(overflowX) || scrolls(overflowY) || element.matches('html');
  const overflows =
    element.scrollHeight > element.clientHeight || element.scrollWidth > element.clientWidth;
  if (!overflow.includes('scroll') && !(mayScroll && overflows)) return [];
  const { width, height } = getComputedStyle(element, '::-webkit-scrollbar');
  const thumb = getComputedStyle(element, '::-webkit-scrollbar-thumb').backgroundColor;
  const isStyled =
    [scrollbarColor, width, height].some((value) => !/^(auto|0px|)$/.test(value)) ||
    scrollbarWidth === 'thin' ||
    !/^(rgba\(0, 0, 0, 0\)|)$/.test(thumb);
  return isStyled && scrollbarWidth !== 'none'
    ? [`the styled scrollbar of ${titleOf(element)}`]
    : [];
}

/** No scrolling brings in what is fixed and sticks out of the window. */
function fixedOutside(element: Element, { position, overflowY }: CSSStyleDeclaration): string[] {
  if (position !== 'fixed') return [];
  const { top, bottom, left, right } = element.getBoundingClientRect();
  const end = overflowY === 'visible' ? Math.max(bottom, top + element.scrollHeight) : bottom;
  const isInView = top < innerHeight && end > 0 && left < innerWidth && right > 0;
  const outside = Math.round(Math.max(end - innerHeight, -top, right - innerWidth, -left));
  return isInView && outside > 1
    ? [`${outside} px of ${titleOf(element)}, which is fixed and sticks out of the window`]
    : [];
}

/** The browser only draws a page of another origin, as a sandboxed one is, while that is in the window. */
function undrawnFrame(element: Element): string[] {
  const isForeign = element instanceof HTMLIFrameElement && !element.contentDocument;
  const { top, bottom } = element.getBoundingClientRect();
  return isForeign && (top < 0 || bottom > innerHeight)
    ? [
        `what is in ${titleOf(element)}, which is sandboxed or of another origin, and outside the window`,
      ]
    : [];
}

/** A line for each thing that a person could see in the story, and that is in no picture. */
export function unseenIn(elements: Element[]): string[] {
  return elements
    .filter((element) => !element.closest(`[${LEFT_OUT}]`))
    .filter((element) => element.checkVisibility({ visibilityProperty: true }))
    .flatMap((element) => {
      const style = getComputedStyle(element);
      const checks = [scrolledAway, styledScrollbar, fixedOutside, undrawnFrame];
      return checks.flatMap((check) => check(element, style));
    });
}
