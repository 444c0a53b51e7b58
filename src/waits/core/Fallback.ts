import { createElement, type FC, type JSXElementConstructor, type ReactElement } from 'react';
import { isComponent } from './isComponent';
import type { None } from './None';

/** Text, an element, a component, or `null` for nothing. A component gets the wrapper's props. */
export type Fallback<Props = None> = string | ReactElement | JSXElementConstructor<Props> | null;

/** The props that an error fallback gets, in addition to the wrapper's. */
export interface ErrorProps {
  /** What went wrong: an `Error`, a string or any object. */
  error: unknown;
  /** Tries again. */
  retry?: () => void;
}

/** The props of an error fallback that may be shown next to content. */
export interface ErrorMessageProps extends ErrorProps {
  /**
   * Whether the user's retry is in progress.
   * @default false
   */
  retrying?: boolean;
  /** Whether the browser was offline when the error happened. By default, `ErrorMessage` checks. */
  failedOffline?: boolean;
}

/** Renders a fallback. The caller's types have already checked that it accepts `props`. */
export function renderFallback(
  fallback: Fallback<never> | undefined,
  props: object = {},
): ReactElement | string | null | undefined {
  return isComponent(fallback) ? createElement(fallback as FC, props) : fallback;
}
