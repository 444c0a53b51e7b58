'use client';

import type { ReactNode } from 'react';
import { ErrorMessage } from './ErrorMessage';
import { renderFallback, type ErrorProps, type Fallback } from './Fallback';
import { useDefaults } from './MeanwhileProvider';

function DefaultError(props: ErrorProps): ReactNode {
  const { errorFallback = ErrorMessage } = useDefaults();
  return renderFallback(errorFallback, props);
}

/** Shows an error with `fallback`, or else with the provider's fallback, or else `ErrorMessage`. */
export function renderError(
  fallback: Fallback<never> | undefined,
  { error, retry }: ErrorProps,
  outerProps?: object,
): ReactNode {
  return renderFallback(fallback === undefined ? DefaultError : fallback, {
    ...outerProps,
    error,
    retry,
  });
}
