import {
  createElement,
  forwardRef,
  version,
  type ElementType,
  type HTMLAttributes,
  type ReactElement,
  type ReactNode,
} from 'react';
import './AutoSkeleton.css';

export interface AutoSkeletonProps extends HTMLAttributes<HTMLElement> {
  /**
   * Whether to draw the children as a skeleton. Changing it does not remount them.
   * @default true
   */
  loading?: boolean;
  /**
   * The skeleton's accessible name.
   * @default 'Loading'
   */
  label?: string;
  /**
   * Hides it from screen readers. Use it when something else already says that the page is loading.
   * @default false
   */
  decorative?: boolean;
  /** The element to render, such as `tbody` around rows or `ul` around items. The default has `display: contents`. */
  as?: keyof HTMLElementTagNameMap;
  /** The content to draw. Set `data-skeleton` to `keep`, `block` or `hide` on an element to adjust it. */
  children?: ReactNode;
}

/** React 18 does not know `inert`, and only writes it when its value is a string. */
const INERT = version.startsWith('18.') ? '' : true;

/** A custom tag: unlike a `div` it is valid in a paragraph, and unlike a `span` no page CSS matches it. */
const Boxless = 'meanwhile-boxless' as ElementType;

/** Elements whose siblings must have the same tag. */
const AMONG_THEIR_KIND = /^(t(head|body|foot|r|d|h)|li)$/;

/**
 * Draws its children as a skeleton using only CSS: a bar for each line of text, and a shape for
 * each image, icon and control. The layout does not change. It works in a Server Component.
 */
export const AutoSkeleton = /* @__PURE__ */ forwardRef<HTMLElement, AutoSkeletonProps>(
  function AutoSkeleton(
    { loading = true, label, decorative, as, className = '', children, ...rest },
    ref,
  ): ReactElement {
    const drawn = loading && { 'data-skeleton': 'auto', inert: INERT, 'aria-hidden': 'true' };
    // Screen readers skip inert content, so the label needs an element of its own.
    const name =
      loading &&
      !decorative &&
      createElement(as && AMONG_THEIR_KIND.test(as) ? as : 'span', {
        role: 'progressbar',
        'aria-label': label || 'Loading',
        className: 'meanwhile-name',
      });

    if (!as) {
      // React 18 does not turn `className` into `class` on a custom tag.
      return (
        <Boxless {...rest} ref={ref} class={`meanwhile-boxless ${className}`.trim()}>
          <Boxless {...drawn} class="meanwhile-boxless">
            {children}
          </Boxless>
          {name}
        </Boxless>
      );
    }
    const Box = as as ElementType;
    return (
      <>
        <Box {...rest} {...drawn} ref={ref} className={className || undefined}>
          {children}
        </Box>
        {name}
      </>
    );
  },
);
