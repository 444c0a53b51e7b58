import type { KeyboardEvent, PointerEvent, ReactElement } from 'react';
import type { Spline } from './ringCycle';

interface SplineEditorProps {
  name: string;
  spline: Spline;
  onChange: (spline: Spline) => void;
}

const [accent, border, textMuted] = ['accent', 'line', 'muted'].map((name) => `var(--${name})`);
const ARROWS: Record<string, [number, number]> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, 1],
  ArrowDown: [0, -1],
};
const tidy = (value: number): number => Math.round(Math.min(Math.max(value, 0), 1) * 100) / 100;

/** A cubic Bézier easing whose two control points follow the pointer or the arrow keys. */
export function SplineEditor({ name, spline, onChange }: SplineEditorProps): ReactElement {
  const [x1, y1, x2, y2] = spline;
  const place = (x: number, y: number): string => `${x * 100} ${100 - y * 100}`;

  function handle(number: 1 | 2, x: number, y: number): ReactElement {
    const move = (toX: number, toY: number): void =>
      onChange(number === 1 ? [tidy(toX), tidy(toY), x2, y2] : [x1, y1, tidy(toX), tidy(toY)]);
    function onPointerMove({
      currentTarget,
      pointerId,
      clientX,
      clientY,
    }: PointerEvent<SVGCircleElement>): void {
      if (!currentTarget.hasPointerCapture(pointerId)) return;
      const point = new DOMPoint(clientX, clientY).matrixTransform(
        currentTarget.getScreenCTM()?.inverse(),
      );
      move(point.x / 100, 1 - point.y / 100);
    }
    function onKeyDown(event: KeyboardEvent): void {
      const [arrow, step] = [ARROWS[event.key], event.shiftKey ? 0.1 : 0.01];
      if (!arrow) return;
      event.preventDefault();
      move(x + arrow[0] * step, y + arrow[1] * step);
    }
    return (
      <circle
        role="slider"
        tabIndex={0}
        aria-label={`${name}, point ${number}`}
        aria-valuemax={1}
        aria-valuenow={x}
        aria-valuetext={`time ${x}, progress ${y}`}
        cx={x * 100}
        cy={100 - y * 100}
        r={5}
        fill={accent}
        style={{ cursor: 'grab', touchAction: 'none' }}
        onPointerDown={({ currentTarget, pointerId }) => currentTarget.setPointerCapture(pointerId)}
        onPointerMove={onPointerMove}
        onKeyDown={onKeyDown}
      />
    );
  }

  return (
    <svg viewBox="-8 -8 116 116" style={{ width: '100%', maxWidth: 220 }}>
      <rect width={100} height={100} fill="none" stroke={border} strokeWidth={0.6} />
      <path
        d={`M0 100L${place(x1, y1)}M100 0L${place(x2, y2)}`}
        stroke={textMuted}
        strokeWidth={0.6}
      />
      <path
        d={`M0 100C${place(x1, y1)} ${place(x2, y2)} 100 0`}
        fill="none"
        stroke={accent}
        strokeWidth={1.6}
      />
      {handle(1, x1, y1)}
      {handle(2, x2, y2)}
    </svg>
  );
}
