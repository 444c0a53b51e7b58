'use client';

import { useEffect, useRef, type ReactElement, type ReactNode } from 'react';
import './Reveal.css';

interface RevealProps {
  delay: number;
  /** Called once hydrated and visible. */
  onRevealed: () => void;
  children: ReactNode;
}

/** Hides server HTML for `delay` ms by CSS alone, since no timer runs before hydration. */
export function Reveal({ delay, onRevealed, children }: RevealProps): ReactElement {
  const wrapper = useRef<HTMLSpanElement>(null);

  useEffect(() => {
    const [animation] = wrapper.current?.getAnimations?.() ?? [];
    if (!animation) return onRevealed();
    animation.addEventListener('finish', onRevealed);
    return () => animation.removeEventListener('finish', onRevealed);
  }, [onRevealed]);

  return (
    <span
      ref={wrapper}
      className="meanwhile-reveal"
      // The usual delay is in the stylesheet, which a strict content security policy allows.
      style={delay === 200 ? undefined : { animationDuration: `${delay}ms` }}
    >
      {children}
    </span>
  );
}
