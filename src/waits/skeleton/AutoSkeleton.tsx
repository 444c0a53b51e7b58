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
   * Whether to draw the children as a skeleton. A change remounts nothing.
   * @default true
   */
  loading?: boolean;
  /**
   * The name that screen readers give the whole.
   * @default 'Loading'
   */
  label?: string;
  /**
   * Leaves out that name, for when something else already says that the page is busy.
   * @default false
   */
  decorative?: boolean;
  /** The element to be, such as `tbody` around rows or `ul` around items. Without it, it has no box of its own. */
  as?: keyof HTMLElementTagNameMap;
  /** What to draw. `data-skeleton` on an element may say `keep`, `block` or `hide`. */
  children?: ReactNode;
}

/** React 18 does not know the attribute, and only writes it when it is given text. */
const INERT = version.startsWith('18.') ? '' : true;

/** Unlike a `div` it may stand in a paragraph, and unlike a `span` it meets no rule of the page. */
const Boxless = 'meanwhile-boxless' as ElementType;

/** Elements that may only stand beside their own kind. */
const AMONG_THEIR_KIND = /^(t(head|body|foot|r|d|h)|li)$/;

/**
 * Draws its children as a skeleton, by CSS alone: a bar for each line of text, and a shape for each
 * picture, icon and control. Every box stays where it was. It works in a Server Component.
 */
export const AutoSkeleton = /* @__PURE__ */ forwardRef<HTMLElement, AutoSkeletonProps>(
  function AutoSkeleton(
    { loading = true, label, decorative, as, className = '', children, ...rest },
    ref,
  ): ReactElement {
    const drawn = loading && { 'data-skeleton': 'auto', inert: INERT, 'aria-hidden': 'true' };
    // What is inert has no name, so the name needs an element of its own.
    const name =
      loading &&
      !decorative &&
      createElement(as && AMONG_THEIR_KIND.test(as) ? as : 'span', {
        role: 'progressbar',
        'aria-label': label || 'Loading',
        className: 'meanwhile-name',
      });

    if (!as) {
      // React 18 does not turn `className` into `class` on a tag of our own.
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
