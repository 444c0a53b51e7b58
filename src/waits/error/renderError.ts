'use client';

import { createElement, useEffect, type ReactNode } from 'react';
import { reportFailure } from '../timing/announceWait';
import { ErrorMessage } from './ErrorMessage';
import type { ErrorMessageProps, Fallback } from '../core/Fallback';
import { renderFallback } from '../core/renderFallback';
import { rethrowSignal } from './rethrowSignal';
import { useFallbacks } from '../provider/useFallbacks';

interface FailureProps {
  fallback: Fallback<never> | undefined;
  props: ErrorMessageProps;
}

/** Every error that a HOC shows goes through here, whatever draws it. */
function Failure({ fallback, props }: FailureProps): ReactNode {
  const { errorFallback = ErrorMessage } = useFallbacks();
  useEffect(reportFailure, [props.error]);
  return renderFallback(fallback === undefined ? errorFallback : fallback, props);
}

/** Shows an error with `fallback`, or else with the provider's fallback, or else `ErrorMessage`. */
export function renderError(
  fallback: Fallback<never> | undefined,
  { error, retry, retrying }: ErrorMessageProps,
  outerProps?: object,
): ReactNode {
  rethrowSignal(error);
  const props = { ...outerProps, error, retry, ...(retrying && { retrying }) };
  return createElement(Failure, { fallback, props });
}
