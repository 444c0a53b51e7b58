'use client';

import { createElement, useEffect, type ReactNode } from 'react';
import { renderFallback, type ErrorMessageProps, type Fallback } from '../core/Fallback';
import { FocusKeeper } from '../core/FocusKeeper';
import { Report } from '../inspect/Report';
import { useDefaults } from '../provider/useDefaults';
import { reportFailure } from '../timing/useAnnouncement';
import { ErrorMessage } from './ErrorMessage';
import { rethrowSignal } from './rethrowSignal';
import { useFailedOffline } from './useFailedOffline';

function Failure(given: { fallback?: Fallback<never>; props: ErrorMessageProps }): ReactNode {
  const { errorFallback = ErrorMessage } = useDefaults();
  const { fallback = errorFallback, props } = given;
  const offline = useFailedOffline(props.error) && { failedOffline: true };
  useEffect(reportFailure, [props.error]);
  return createElement(
    FocusKeeper,
    null,
    createElement(Report, { failure: props }),
    renderFallback(fallback, { ...props, ...offline }),
  );
}

/** Renders an error with `fallback`, or else the provider's fallback, or else `ErrorMessage`. */
export function renderError(
  fallback: Fallback<never> | undefined,
  { error, retry, retrying }: ErrorMessageProps,
  outerProps?: object,
): ReactNode {
  rethrowSignal(error);
  const props = { ...outerProps, error, retry, ...(retrying && { retrying }) };
  return createElement(Failure, { fallback, props });
}
