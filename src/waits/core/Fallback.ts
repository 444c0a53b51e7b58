import type { JSXElementConstructor, ReactElement } from 'react';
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
}
