import { createElement, type FC, type JSXElementConstructor, type ReactElement } from 'react';
import { isComponent } from './isComponent';
import type { None } from './None';

/** Text, an element, a component (which gets the outer props), or `null` for nothing. */
export type Fallback<Props = None> = string | ReactElement | JSXElementConstructor<Props> | null;

/** What a fallback for an error gets, beside the outer props. */
export interface ErrorProps {
  /** What went wrong: an `Error`, a string or any object. */
  error: unknown;
  /** Tries again. */
  retry?: () => void;
}

/** What a fallback gets for an error that may stand beside content. */
export interface ErrorMessageProps extends ErrorProps {
  /**
   * Whether a retry that the user asked for is under way.
   * @default false
   */
  retrying?: boolean;
  /** Whether the browser was offline when the error came. Without it, `ErrorMessage` looks for itself. */
  failedOffline?: boolean;
}

/** Whoever took the fallback as an option has checked that it fits `props`. */
export function renderFallback(
  fallback: Fallback<never> | undefined,
  props: object = {},
): ReactElement | string | null | undefined {
  return isComponent(fallback) ? createElement(fallback as FC, props) : fallback;
}
