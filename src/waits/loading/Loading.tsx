'use client';

import { useContext, type ReactElement } from 'react';
import { warnOnce } from '../core/warnOnce';
import { useDefaults } from '../provider/useDefaults';
import { LineContext } from './LineContext';
import './Loading.css';

// Bundlers replace `process.env.NODE_ENV`. Declared here so that apps need no @types/node.
declare const process: { env: { NODE_ENV?: string } };

/** A ref callback that warns, in development, if the spinner inherits black text on a dark background. */
function warnIfUnreadable(element: HTMLElement | null): void {
  if (process.env.NODE_ENV === 'production' || !element || !globalThis.OffscreenCanvas) return;
  const isBlack = getComputedStyle(element).color === 'rgb(0, 0, 0)';
  // A canvas parses every colour syntax for us, and blends translucent backgrounds.
  const canvas = isBlack && new OffscreenCanvas(1, 1).getContext('2d');
  if (!canvas) return;
  canvas.globalCompositeOperation = 'destination-over';
  for (let box: Element | null = element; box; box = box.parentElement) {
    canvas.fillStyle = getComputedStyle(box).backgroundColor;
    canvas.fillRect(0, 0, 1, 1);
  }
  const [red = 0, green = 0, blue = 0, alpha = 0] = Array.from(
    canvas.getImageData(0, 0, 1, 1).data,
  );
  if (alpha > 200 && Math.max(red, green, blue) < 90) {
    warnOnce('the spinner is black on a dark background. Set a text `color` on `body`.');
  }
}

export interface LoadingProps {
  /**
   * The spinner's accessible name.
   * @default 'Loading'
   */
  label?: string;
}

/**
 * The default loading fallback: a ring, centred in the available space. It uses the theme's
 * indicator colour, or else the text colour.
 */
export function Loading({ label }: LoadingProps): ReactElement {
  const { texts } = useDefaults();
  const line = useContext(LineContext);
  // Animate the span, not the svg: an animated svg would freeze while JavaScript runs.
  const ring = (
    <span>
      <svg viewBox="-50 -50 100 100">
        <circle r={45} />
      </svg>
    </span>
  );
  return (
    <span className="meanwhile-loading">
      <span
        role="progressbar"
        aria-label={label || texts.loading}
        className="meanwhile-loading-ring"
        ref={warnIfUnreadable}
      >
        {ring}
        {ring}
      </span>
      {line}
    </span>
  );
}
