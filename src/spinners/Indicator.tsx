import {
  forwardRef,
  Fragment,
  type HTMLAttributes,
  type ReactElement,
  type ReactNode,
} from 'react';
import './Indicator.css';

/** The props that every indicator takes. Any other attribute goes to its root `span`. */
export interface IndicatorProps extends Omit<HTMLAttributes<HTMLSpanElement>, 'children'> {
  /**
   * Width and height: a number of px, or any CSS length.
   * @default 40
   * @unit px
   */
  size?: number | string;
  /**
   * Any CSS colour, `var()` and `oklch()` included.
   * @default 'currentColor'
   */
  color?: string;
  /**
   * How long one cycle takes: a number of ms, or a CSS time.
   * @unit ms
   */
  duration?: number | string;
  /**
   * Its accessible name.
   * @default 'Loading'
   */
  label?: string;
  /**
   * Hides it from assistive technology, for use beside text or in a button.
   * @default false
   */
  decorative?: boolean;
  /**
   * Pauses the animation.
   * @default false
   */
  paused?: boolean;
  /** Freezes the animation at this point of its cycle, from 0 to 1. */
  phase?: number;
}

/** The props of an indicator that can also show progress. */
export interface ProgressProps {
  /** How much is done, from 0 to `max`. Without it, the indicator is indeterminate. */
  value?: number;
  /**
   * The `value` at which the work is done.
   * @default 100
   */
  max?: number;
}

interface RootProps extends IndicatorProps, ProgressProps {
  /** Its class names. Write them out in full, so that tools which purge unused CSS can find them. */
  kind: string;
  /** Custom properties. If all are `undefined`, there is no `style` attribute. */
  properties: Record<`--${string}`, string | number | undefined>;
  children: ReactNode;
}

/** The root element of every indicator, with its role, name, state and custom properties. Call `checkProps` first. */
export const Indicator = /* @__PURE__ */ forwardRef<HTMLSpanElement, RootProps>(
  function Indicator(props, ref): ReactElement {
    const {
      kind,
      properties,
      size,
      color,
      duration,
      phase,
      value,
      max = 100,
      label,
      decorative,
      paused,
      className,
      style,
      children,
      ...rest
    } = props;
    const inline = {
      '--meanwhile-size': size,
      '--meanwhile-color': color,
      '--meanwhile-duration': duration,
      '--_phase': phase,
      '--_done': value && value / max,
      ...properties,
      ...style,
    };
    const named = { role: 'progressbar', 'aria-label': label || 'Loading' };
    const measured = value !== undefined && { 'aria-valuenow': value, 'aria-valuemax': max };
    const moving = paused ? 'paused' : 'running';
    const state = measured ? 'determinate' : phase === undefined ? moving : 'held';

    return (
      <span
        {...(decorative ? { 'aria-hidden': true } : { ...named, ...measured })}
        data-state={state}
        {...rest}
        ref={ref}
        className={`meanwhile-indicator ${kind} ${className ?? ''}`.trim()}
        style={inline}
      >
        {/*
         * `phase` is an offset from the animation's start, so remount the parts when it is set.
         */}
        <Fragment key={state === 'held' ? 'held' : 'moving'}>{children}</Fragment>
      </span>
    );
  },
);
