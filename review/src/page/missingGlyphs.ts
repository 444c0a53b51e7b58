import { LEFT_OUT } from '../motion/createMotionWatch.ts';

/** A code point that no font has. */
const UNASSIGNED = '\u{10FFFD}';
const SIDE = 32;

/** The text that an element draws itself, with the style of each piece. */
function textsOf(element: Element): [text: string, pseudo?: string][] {
  const own = [...element.childNodes].map((node) => (node instanceof Text ? node.data : ''));
  const isField = element instanceof HTMLInputElement || element instanceof HTMLTextAreaElement;
  return [
    [isField ? element.value || element.placeholder : own.join('')],
    ...['::before', '::after'].map((pseudo): [string, string] => [
      getComputedStyle(element, pseudo).content,
      pseudo,
    ]),
  ];
}

/** The characters on show that the browser draws as a box. One box looks like any other, so an edit to them would pass. */
export function missingGlyphs(elements: Element[]): string[] {
  const context = new OffscreenCanvas(SIDE, SIDE).getContext('2d', { willReadFrequently: true });
  if (!context) return [];
  const drawings = new Map<string, string>();
  const draw = (character: string, font: string): string => {
    if (!drawings.has(font + character)) {
      context.reset();
      context.font = font;
      context.fillText(character, 4, 24);
      drawings.set(font + character, context.getImageData(0, 0, SIDE, SIDE).data.join());
    }
    return drawings.get(font + character) ?? '';
  };
  const isOnShow = (element: Element): boolean =>
    element.checkVisibility({ visibilityProperty: true, opacityProperty: true }) &&
    !element.closest(`[${LEFT_OUT}]`) &&
    // Text for screen readers is 1 px wide.
    element.getBoundingClientRect().width > 1;

  const missing = elements.filter(isOnShow).flatMap((element) =>
    textsOf(element).flatMap(([text, pseudo]) => {
      const characters = new Set(text.match(/(?![\0-\xff])[\p{L}\p{N}\p{P}\p{S}\p{Co}]/gu));
      if (characters.size === 0) return [];
      const { fontStyle, fontWeight, fontFamily } = getComputedStyle(element, pseudo);
      const font = `${fontStyle} ${fontWeight} 20px ${fontFamily}`;
      return [...characters].filter((one) => draw(one, font) === draw(UNASSIGNED, font));
    }),
  );
  return [...new Set(missing)];
}
