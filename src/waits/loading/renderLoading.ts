'use client';

import type { ReactNode } from 'react';
import type { Fallback } from '../core/Fallback';
import { Loading, type LoadingProps } from './Loading';
import { renderFallback } from '../core/renderFallback';
import { useFallbacks } from '../provider/useFallbacks';

function DefaultLoading({ outerProps, label }: LoadingProps & { outerProps: object }): ReactNode {
  const { fallback } = useFallbacks();
  return fallback === undefined
    ? renderFallback(Loading, { label })
    : renderFallback(fallback, outerProps);
}

/** Shows a wait with `fallback`, or else with the provider's fallback, or else `Loading`. */
export function renderLoading(
  fallback: Fallback<never> | undefined,
  outerProps: object,
  label?: string,
): ReactNode {
  return fallback === undefined
    ? renderFallback(DefaultLoading, { outerProps, label })
    : renderFallback(fallback, outerProps);
}
