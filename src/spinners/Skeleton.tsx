import { forwardRef, type ReactElement } from 'react';
import { checkProps, length, warnOfProps } from './checkProps';
import { Indicator, type IndicatorProps } from './Indicator';
import { count, expecting } from './moreRules';
import './direction.css';
import './Skeleton.css';

export interface SkeletonProps extends IndicatorProps {
  /**
   * The shape to draw. Lines of text take their height from the surrounding font.
   * @default 'text'
   */
  shape?: 'text' | 'block' | 'circle';
  /**
   * The number of lines of text. If there are several, the last is shorter.
   * @default 1
   */
  lines?: number;
  /**
   * Displays it inline, within a line of text. It is then 4 em wide by default.
   * @default false
   */
  inline?: boolean;
  /**
   * A number of px, or any CSS length. A circle is 40 px wide by default.
   * @default '100%'
   * @unit px
   */
  width?: number | string;
  /**
   * A number of px, any CSS length, or `'auto'`. By default a block is 80 px high, unless it has an `aspect-ratio`.
   * @unit px
   */
  height?: number | string;
  /** Sets `width`, and for a block `height` too. */
  size?: number | string;
  /**
   * The radius of the corners: a number of px, or any CSS length.
   * @default 6
   * @unit px
   */
  radius?: number | string;
  /**
   * How long one shimmer takes: a number of ms, or a CSS time.
   * @default '1.6s'
   * @unit ms
   */
  duration?: number | string;
  /**
   * Hides it from assistive technology. Turn this off on one skeleton of a group.
   * @default true
   */
  decorative?: boolean;
}

const classes = {
  text: 'meanwhile-skeleton meanwhile-skeleton-text',
  block: 'meanwhile-skeleton meanwhile-skeleton-block',
  circle: 'meanwhile-skeleton meanwhile-skeleton-circle',
};

const side = /* @__PURE__ */ expecting('a number of px, a CSS length or "auto"', (value) =>
  value === 'auto' ? value : length(value),
);

const rules = {
  shape: /* @__PURE__ */ expecting('"text", "block" or "circle"', (value) =>
    (['text', 'block', 'circle'] as const).find((shape) => shape === value),
  ),
  lines: /* @__PURE__ */ count(1, 50),
  width: side,
  height: side,
  radius: length,
};
// The stylesheet has the same defaults: change both.
const defaults = { duration: '1.6s', shape: 'text', lines: 1, radius: 6 } as const;

/** A shimmering placeholder for text, a block or a circle. Combine several to match the content that is loading. */
export const Skeleton = /* @__PURE__ */ forwardRef<HTMLSpanElement, SkeletonProps>(
  function Skeleton(props, ref): ReactElement {
    warnOfProps('Skeleton', props, rules, defaults);
    const {
      shape = defaults.shape,
      lines,
      inline,
      size,
      width = size,
      height = shape === 'block' ? size : undefined,
      radius,
      decorative = true,
      ...rest
    } = checkProps(props, rules);
    const total = (shape === 'text' && lines) || 1;
    const kind = inline ? `${classes[shape]} meanwhile-skeleton-inline` : classes[shape];
    const properties = {
      '--_lines': lines,
      '--meanwhile-skeleton-width': width,
      '--meanwhile-skeleton-height': height,
      '--meanwhile-skeleton-radius': radius,
    };
    return (
      <Indicator {...rest} ref={ref} decorative={decorative} kind={kind} properties={properties}>
        <span key={total}>
          {Array.from({ length: total }, (_, index) => (
            <span key={index}>
              <span />
            </span>
          ))}
        </span>
      </Indicator>
    );
  },
);
