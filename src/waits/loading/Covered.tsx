'use client';

import { useEffect, useRef, type ReactElement, type ReactNode } from 'react';
import './Covered.css';

interface CoveredProps {
  /** How the content looks under the cover. Without it, or `live`, the content is in use as usual. */
  state?: 'dimmed' | 'hidden' | 'live';
  cover: ReactNode;
  contentRef?: { current: HTMLDivElement | null };
  children: ReactNode;
}

/** Lays a cover over content that stays mounted. Focus comes back when the cover lifts. */
export function Covered({ state, cover, contentRef, children }: CoveredProps): ReactElement {
  const ownRef = useRef<HTMLDivElement>(null);
  const content = contentRef ?? ownRef;
  const covered = state === 'dimmed' || state === 'hidden';

  useEffect(() => {
    const element = content.current;
    if (!covered || !element) return undefined;
    const page = element.ownerDocument;
    const focused = element.querySelector<HTMLElement>(':focus');
    // Not as a prop: the focus has to be noted first, and React 18 and 19 disagree on its value.
    element.inert = true;
    return () => {
      element.inert = false;
      if (page.activeElement === page.body) focused?.focus({ preventScroll: true });
    };
  }, [covered, content]);

  return (
    <div className="meanwhile-covered" data-state={state}>
      <div ref={content} aria-busy={state === 'live' || undefined}>
        {children}
      </div>
      {state && <div>{cover}</div>}
    </div>
  );
}
