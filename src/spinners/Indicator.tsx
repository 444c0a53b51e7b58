import { Fragment, type HTMLAttributes, type ReactElement, type ReactNode, type Ref } from 'react';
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

/** The props of an indicator that can also show how far along the work is. */
export interface ProgressProps {
  /** How much is done, from 0 to `max`. Without it, the indicator only shows that work goes on. */
  value?: number;
  /**
   * The `value` at which the work is done.
   * @default 100
   */
  max?: number;
}

/**
 * The root that all indicators share: role, name, state and custom properties. It takes props that
 * have been through `checkProps`. Each of `properties` that is not `undefined` is set inline.
 * Write `classes` out in full, for tools that remove the CSS whose names they do not find.
 */
export function indicator(
  classes: string,
  {
    size,
    color,
    duration,
    label,
    decorative,
    paused,
    phase,
    value,
    max = 100,
    className,
    style,
    ...rest
  }: IndicatorProps & ProgressProps,
  ref: Ref<HTMLSpanElement>,
  properties: Record<`--${string}`, string | number | undefined>,
  parts: ReactNode,
): ReactElement {
  const state =
    value !== undefined
      ? 'determinate'
      : phase !== undefined
        ? 'held'
        : paused
          ? 'paused'
          : 'running';
  const inline = Object.entries({
    '--meanwhile-size': size,
    '--meanwhile-color': color,
    '--meanwhile-duration': duration,
    '--_phase': phase,
    '--_done': value && value / max,
    ...properties,
    ...style,
  }).filter(([, given]) => given !== undefined);

  return (
    <span
      {...(decorative
        ? { 'aria-hidden': true }
        : {
            role: 'progressbar',
            'aria-label': label || 'Loading',
            'aria-valuenow': value,
            'aria-valuemax': value === undefined ? value : max,
          })}
      data-state={state}
      {...rest}
      ref={ref}
      className={`meanwhile-indicator ${classes} ${className ?? ''}`.trim()}
      style={inline.length > 0 ? Object.fromEntries(inline) : undefined}
    >
      {/* A phase counts from time zero, so holding needs parts that have not run yet. */}
      <Fragment key={state === 'held' ? 'held' : 'moving'}>{parts}</Fragment>
    </span>
  );
}
