'use client';

import { useEffect, useRef, useState, type ReactElement, type ReactNode } from 'react';
import { inRow } from './inRow';
import './Covered.css';

interface CoveredProps {
  /** `dimmed` content is inert, and `live` content is only marked as busy. Without it, nothing is added. */
  state?: 'dimmed' | 'live';
  spinner: ReactNode;
  children: ReactNode;
}

/** Moves `cover` over the part of `content` that the window and any scrolling ancestors leave in view. */
function place(cover: HTMLElement, content: Element[]): void {
  const boxes = content.map((one) => one.getBoundingClientRect()).filter(({ width }) => width);
  const views = [{ top: 0, left: 0, bottom: innerHeight, right: innerWidth }];
  for (let box = cover.parentElement; box && box !== document.body; box = box.parentElement) {
    if (getComputedStyle(box).overflow !== 'visible') views.push(box.getBoundingClientRect());
  }
  const start = (side: 'top' | 'left'): number =>
    Math.max(Math.min(...boxes.map((box) => box[side])), ...views.map((view) => view[side]));
  const end = (side: 'bottom' | 'right'): number =>
    Math.min(Math.max(...boxes.map((box) => box[side])), ...views.map((view) => view[side]));
  const [width, height] = [end('right') - start('left'), end('bottom') - start('top')];
  cover.style.cssText = boxes.length > 0 ? 'opacity: 0' : 'position: static';
  if (width <= 0 || height <= 0) return;
  const { left, top } = cover.getBoundingClientRect();
  cover.style.cssText = `translate: ${start('left') - left}px ${start('top') - top}px; width: ${width}px; height: ${height}px`;
}

/** Lays a spinner over content that stays mounted. It adds no wrapper, so the content keeps its layout. */
export function Covered({ state, spinner, children }: CoveredProps): ReactElement {
  const [content, setContent] = useState<{ state: string; elements: Element[]; parent?: string }>();
  const [cover, setCover] = useState<HTMLElement | null>(null);
  if (content && content.state !== state) setContent(undefined);

  // The content is what lies between two markers, which are gone again before the browser paints.
  const needsMarkers = state && !content;
  const start = useRef<HTMLTemplateElement>(null);
  function findContent(end: Element | null): void {
    if (!end?.parentElement || !start.current || !state) return;
    const all = Array.from(end.parentElement.children);
    const elements = all.slice(all.indexOf(start.current) + 1, all.indexOf(end));
    setContent({ state, elements, parent: end.parentElement.localName });
  }

  useEffect(() => {
    const [name, value] = content?.state === 'live' ? ['aria-busy', 'true'] : ['inert', 'dimmed'];
    const unmarked = content?.elements.filter((element) => !element.hasAttribute(name));
    unmarked?.forEach((element) => element.setAttribute(name, value));
    return () => unmarked?.forEach((element) => element.removeAttribute(name));
  }, [content]);

  useEffect(() => {
    if (!cover || !content) return undefined;
    const follow = (): void => place(cover, content.elements);
    follow();
    const events = ['scroll', 'resize'];
    events.forEach((type) => addEventListener(type, follow, true));
    return () => events.forEach((type) => removeEventListener(type, follow, true));
  });

  const attributes = { ref: setCover, className: `meanwhile-cover meanwhile-${state}` };
  return (
    <>
      {needsMarkers && <template ref={start} />}
      {children}
      {needsMarkers && <template ref={findContent} />}
      {content && inRow(content.parent, spinner, attributes)}
    </>
  );
}
