'use client';

import { useEffect, useInsertionEffect, useState } from 'react';

interface Cover {
  element: HTMLElement;
  find: (cover: HTMLElement) => Element[] | undefined;
  /** Returns the cover's style. It must not write to the DOM. */
  measure: (cover: HTMLElement, content: Element[]) => string;
}

/** Replaces each element that has `display: contents` with its children. */
export const withBoxes = (elements: Element[]): Element[] =>
  elements.flatMap((one) =>
    getComputedStyle(one).display === 'contents' ? withBoxes(Array.from(one.children)) : one,
  );

type Box = Record<'top' | 'left' | 'bottom' | 'right', number>;

/** The bounding box of `elements`, clipped by the window and by the scrolling ancestors of `inside`. */
export function boxInView(elements: Element[], inside: Element): Box | undefined {
  // Skip a skeleton's label, which is a 1 px element at the top of the window.
  const boxes = withBoxes(elements)
    .map((one) => one.getBoundingClientRect())
    .filter(({ width }) => width > 1);
  const views = [{ top: 0, left: 0, bottom: innerHeight, right: innerWidth }];
  for (let box = inside.parentElement; box && box !== document.body; box = box.parentElement) {
    if (getComputedStyle(box).overflow !== 'visible') views.push(box.getBoundingClientRect());
  }
  const start = (side: 'top' | 'left'): number =>
    Math.max(Math.min(...boxes.map((box) => box[side])), ...views.map((view) => view[side]));
  const end = (side: 'bottom' | 'right'): number =>
    Math.min(Math.max(...boxes.map((box) => box[side])), ...views.map((view) => view[side]));
  const inView = {
    top: start('top'),
    left: start('left'),
    bottom: end('bottom'),
    right: end('right'),
  };
  return boxes.length > 0 ? inView : undefined;
}

/**
 * The style that puts a cover over a box. Negative margins make it take no space, and it keeps
 * its static position, so it moves with the content.
 */
export function styleOver(cover: HTMLElement, { top, left, bottom, right }: Box): string {
  const [width, height] = [right - left, bottom - top];
  if (width <= 0 || height <= 0) return 'opacity: 0';
  const now = cover.getBoundingClientRect();
  const [x = 0, y = 0] = (cover.style.translate || '0').split(' ').map(parseFloat);
  return `translate: ${x + left - now.left}px ${y + top - now.top}px; width: ${width}px; height: ${height}px; margin: 0 ${-width}px ${-height}px 0`;
}

const covers = /* @__PURE__ */ new Set<Cover>();
let sizes: ResizeObserver | undefined;
const unplaced = /* @__PURE__ */ new Set<Cover>();

/** Measures all covers before it moves any, so that the browser only does layout once. */
function place(some: Set<Cover>): void {
  const styles = Array.from(some, ({ element, find, measure }) => {
    const content = element.isConnected && find(element);
    return [element, content && measure(element, content)] as const;
  });
  for (const [element, style] of styles) if (style) element.style.cssText = style;
  unplaced.clear();
}

function placeAll(): void {
  // Before 19.2, React skips the cleanup of insertion effects in a tree that Suspense has hidden.
  covers.forEach((cover) => cover.element.isConnected || covers.delete(cover));
  place(covers);
}

/** Content can also resize without the window, as when a side panel closes or its tab is shown. */
function followSize(content: Element[]): void {
  sizes ??= globalThis.ResizeObserver && new ResizeObserver(placeAll);
  withBoxes(content).forEach((element) => sizes?.observe(element));
}

/** Returns a ref callback that keeps its element positioned over the elements that `find` returns. */
export function useCover(
  find: Cover['find'],
  measure: Cover['measure'],
): (element: HTMLElement | null) => void {
  const [element, setElement] = useState<HTMLElement | null>(null);
  // Insertion effects run first, so the first ordinary effect can position all covers of the commit
  // at once.
  useInsertionEffect(() => {
    if (!element) return undefined;
    const [cover, events] = [{ element, find, measure }, ['scroll', 'resize']];
    [covers, unplaced].forEach((set) => set.add(cover));
    events.forEach((type) => addEventListener(type, placeAll, true));
    return () => {
      [covers, unplaced].forEach((set) => set.delete(cover));
      if (covers.size > 0) return;
      events.forEach((type) => removeEventListener(type, placeAll, true));
      sizes?.disconnect();
    };
  });
  useEffect(() => {
    place(unplaced);
    if (element) followSize(find(element) ?? []);
  });
  return setElement;
}
