import { Fragment, type HTMLAttributes, type ReactElement, type ReactNode, type Ref } from 'react';
import type { PropReader } from './propReader';
import './Indicator.css';

/** The props that every indicator takes. Any other attribute goes to its root `span`. */
export interface IndicatorProps extends Omit<HTMLAttributes<HTMLSpanElement>, 'children'> {
  /**
   * Width and height: a number of px, or any CSS length.
   * @default 40
   */
  size?: number | string;
  /**
   * Any CSS colour, `var()` and `oklch()` included.
   * @default 'currentColor'
   */
  color?: string;
  /** How long one cycle takes: a number of ms, or a CSS time. */
  duration?: number | string;
  /**
   * The name that screen readers give it.
   * @default 'Loading'
   */
  label?: string;
  /**
   * Hides it from assistive technology, for use beside text or in a button.
   * @default false
   */
  decorative?: boolean;
  /**
   * Stops it where it is.
   * @default false
   */
  paused?: boolean;
  /** Holds it still at this point of its cycle, from 0 to 1. */
  phase?: number;
}

interface RootProps extends IndicatorProps {
  read: PropReader;
  rootRef: Ref<HTMLSpanElement>;
  /** The indicator's own custom properties. Those that are `undefined` stay with the stylesheet. */
  properties: Record<`--${string}`, string | number | undefined>;
  children: ReactNode;
}

/** The root that all indicators share: role, name, state and the common custom properties. */
export function Indicator({
  read,
  rootRef,
  properties,
  children,
  size,
  color,
  duration,
  label,
  decorative,
  paused,
  phase,
  className,
  style,
  ...rest
}: RootProps): ReactElement {
  const heldAt = read.number('phase', phase, 0, 1);
  const state = heldAt !== undefined ? 'held' : paused ? 'paused' : 'running';
  const inline = Object.entries({
    '--meanwhile-size': read.length('size', size),
    '--meanwhile-color': read.color('color', color),
    '--meanwhile-duration': read.time('duration', duration),
    '--_phase': heldAt,
    ...properties,
    ...style,
  }).filter(([, value]) => value !== undefined);

  return (
    <span
      {...(decorative
        ? { 'aria-hidden': true }
        : { role: 'progressbar', 'aria-label': label || 'Loading' })}
      data-state={state}
      {...rest}
      ref={rootRef}
      className={`meanwhile-indicator ${className}`}
      style={inline.length > 0 ? Object.fromEntries(inline) : undefined}
    >
      {/* A phase counts from time zero, so holding needs parts that have not run yet. */}
      <Fragment key={+(state === 'held')}>{children}</Fragment>
    </span>
  );
}
