'use client';

import { useEffect, useInsertionEffect, useState } from 'react';

interface Cover {
  element: HTMLElement;
  find: (cover: HTMLElement) => Element[] | undefined;
  minWidth: number;
}

/** The elements that have a box, in place of any with `display: contents`. */
export const withBoxes = (elements: Element[]): Element[] =>
  elements.flatMap((one) =>
    getComputedStyle(one).display === 'contents' ? withBoxes(Array.from(one.children)) : one,
  );

/** The style that lays a cover over the part of its content that the window and any scrolling ancestors leave in view. */
function measure({ element, find, minWidth }: Cover): string | undefined {
  const content = element.isConnected && find(element);
  if (!content) return undefined;
  const boxes = withBoxes(content)
    .map((one) => one.getBoundingClientRect())
    .filter(({ width }) => width > 1);
  if (boxes.length === 0)
    return minWidth ? 'opacity: 0' : 'position: static; width: auto; height: auto';
  const views = [{ top: 0, left: 0, bottom: innerHeight, right: innerWidth }];
  // A cover may grow within the nearest ancestor that does more than hug a spinner.
  let room: DOMRect | undefined;
  for (let box = content[0]?.parentElement; box && box !== document.body; box = box.parentElement) {
    if (getComputedStyle(box).overflow !== 'visible') views.push(box.getBoundingClientRect());
    if (box.clientWidth >= 80) room ??= box.getBoundingClientRect();
  }
  const start = (side: 'top' | 'left', own = boxes): number =>
    Math.max(Math.min(...own.map((box) => box[side])), ...views.map((view) => view[side]));
  const end = (side: 'bottom' | 'right', own = boxes): number =>
    Math.min(Math.max(...own.map((box) => box[side])), ...views.map((view) => view[side]));
  const [inView, height] = [end('right') - start('left'), end('bottom') - start('top')];
  if (inView <= 0 || height <= 0) return 'opacity: 0';

  const wider = [...boxes, room ?? document.body.getBoundingClientRect()];
  const [first, last] = [start('left', wider), end('right', wider)];
  const width = Math.max(inView, Math.min(minWidth, last - first));
  const left = Math.max(first, Math.min(start('left') + (inView - width) / 2, last - width));
  const below = Math.max(0, Math.min(end('bottom', wider) - end('bottom') - 4, 16));
  const now = element.getBoundingClientRect();
  const [x = 0, y = 0] = (element.style.translate || '0').split(' ').map(parseFloat);
  // With these margins it takes no room, so it keeps its place in the flow and moves with the content.
  return `translate: ${x + left - now.left}px ${y + start('top') - now.top}px; width: ${width}px; height: ${height}px; margin: 0 ${-width}px ${-height}px 0; --_below: ${below}px`;
}

const covers = /* @__PURE__ */ new Set<Cover>();
let sizes: ResizeObserver | undefined;
const unplaced = /* @__PURE__ */ new Set<Cover>();

/** Reads all, then writes all, so that the page is laid out once. */
function place(some: Set<Cover>): void {
  const styles = Array.from(some, (cover) => [cover.element, measure(cover)] as const);
  for (const [element, style] of styles) if (style) element.style.cssText = style;
  unplaced.clear();
}

function placeAll(): void {
  // Before 19.2, React runs no clean-up of this kind of effect in a tree that Suspense has hidden.
  covers.forEach((cover) => cover.element.isConnected || covers.delete(cover));
  place(covers);
}

/** Content also changes size when a panel beside it closes, or when its tab is shown. */
function followSize(content: Element[]): void {
  sizes ??= globalThis.ResizeObserver && new ResizeObserver(placeAll);
  withBoxes(content).forEach((element) => sizes?.observe(element));
}

/** A `ref` that keeps its element over the elements that `find` gives, and at least `minWidth` px wide where there is room. */
export function useCover(
  find: Cover['find'],
  minWidth: number = 0,
): (element: HTMLElement | null) => void {
  const [element, setElement] = useState<HTMLElement | null>(null);
  // This kind of effect runs first, so the first ordinary one places every cover of the commit.
  useInsertionEffect(() => {
    if (!element) return undefined;
    const [cover, events] = [{ element, find, minWidth }, ['scroll', 'resize']];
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
