'use client';

import { useEffect, useRef, useState, type ReactElement, type ReactNode } from 'react';
import { inRow } from './inRow';
import { boxInView, styleOver, useCover } from './useCover';
import './Covered.css';

interface CoveredProps {
  /** `dimmed` content is inert, and `live` content is only marked as busy. If unset, only the children render. */
  state?: 'dimmed' | 'live';
  spinner: ReactNode;
  children: ReactNode;
}

/** If the content has no box to cover, the spinner goes in the normal flow. */
function measure(cover: HTMLElement, content: Element[]): string {
  const box = boxInView(content, cover);
  return box ? styleOver(cover, box) : 'position: static; width: auto; height: auto';
}

/** Shows a spinner over content that stays mounted. It adds no wrapper, so the layout does not change. */
export function Covered({ state, spinner, children }: CoveredProps): ReactElement {
  const [content, setContent] = useState<{ state: string; elements: Element[]; parent?: string }>();
  const cover = useCover(() => content?.elements, measure);
  if (content && content.state !== state) setContent(undefined);

  // Find the content's elements between two marker elements, which are removed before the browser
  // paints.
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

  const attributes = { ref: cover, className: `meanwhile-cover meanwhile-${state}` };
  return (
    <>
      {needsMarkers && <template ref={start} />}
      {children}
      {needsMarkers && <template ref={findContent} />}
      {content && inRow(content.parent, spinner, attributes)}
    </>
  );
}
