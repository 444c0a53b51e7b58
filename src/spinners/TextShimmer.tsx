import { forwardRef, type ReactElement } from 'react';
import { checkProps, colour, warnOfProps } from './checkProps';
import { Indicator, type IndicatorProps } from './Indicator';
import { expecting } from './moreRules';
import './direction.css';
import './TextShimmer.css';

type Text = string | number | false | null | undefined;

export interface TextShimmerProps extends Omit<IndicatorProps, 'size' | 'label'> {
  /** Plain text. It uses the surrounding font. */
  children?: Text | readonly Text[];
  /**
   * The colour outside the highlight. By default it is `color`, dimmed as far as a 4.5:1 contrast
   * allows on a light or dark page. On a coloured background, such as a button, set it yourself.
   */
  faintColor?: string;
  /** The colour of the highlight. By default it is the strongest shade of `color`. */
  brightColor?: string;
  /**
   * How long one pass takes: a number of ms, or a CSS time.
   * @default '2s'
   * @unit ms
   */
  duration?: number | string;
}

const rules = {
  faintColor: colour,
  brightColor: colour,
  children: /* @__PURE__ */ expecting('plain text, for the light to show', (value) => {
    const pieces = [value].flat(9).filter((piece) => piece != null && typeof piece !== 'boolean');
    return pieces.every((piece) => /string|number/.test(typeof piece))
      ? pieces.join('')
      : undefined;
  }),
};

/** Text with a moving highlight, such as "Thinking…". It wraps, can be selected, and screen readers read it once. */
export const TextShimmer = /* @__PURE__ */ forwardRef<HTMLSpanElement, TextShimmerProps>(
  function TextShimmer(props, ref): ReactElement {
    warnOfProps('TextShimmer', props, rules, { duration: '2s' });
    const {
      children: text,
      faintColor,
      brightColor,
      decorative,
      ...rest
    } = checkProps(props, rules);
    const properties = {
      '--meanwhile-shimmer-faint': faintColor,
      '--meanwhile-shimmer-bright': brightColor,
    };
    return (
      // Its text already says what is happening, so it needs no role or name.
      <Indicator
        aria-hidden={decorative || undefined}
        {...rest}
        ref={ref}
        decorative
        kind="meanwhile-shimmer"
        properties={properties}
      >
        <span>
          {text ?? props.children}
          {[0, 1, 2, 3, 4, 5].map((place) => (
            <span key={place} data-text={text} aria-hidden />
          ))}
        </span>
      </Indicator>
    );
  },
);
