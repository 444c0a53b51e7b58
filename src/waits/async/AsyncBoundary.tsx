'use client';

import {
  createElement,
  type ComponentPropsWithoutRef,
  type ReactElement,
  type ReactNode,
} from 'react';
import type { ErrorProps, Fallback } from '../core/Fallback';
import { ErrorBoundary, type ErrorBoundaryProps } from '../error/ErrorBoundary';
import { isConnectionError, useReconnect } from '../core/network';
import { renderError } from '../error/renderError';
import { useFailedOffline } from '../error/useFailedOffline';
import { DelayedSuspense } from '../loading/DelayedSuspense';
import { inRow } from '../loading/inRow';
import type { LoadingOptions } from '../loading/Wait';

type Tag = keyof HTMLElementTagNameMap;

export interface AsyncBoundaryProps<As extends Tag | undefined = undefined>
  extends
    Pick<LoadingOptions, 'fallback' | 'label'>,
    Pick<ErrorBoundaryProps, 'onError' | 'resetKeys' | 'rethrow'> {
  /** The content, which may suspend or throw. */
  children?: ReactNode;
  /**
   * An element to draw as a skeleton in place of the spinner, such as your list with sample rows.
   * It must not suspend.
   */
  sample?: ReactElement;
  /** Shown after an error. A component gets `error` and `retry` as props. The default is `ErrorMessage`. */
  errorFallback?: Fallback<Required<ErrorProps>>;
  /** Called before a retry mounts the content again. With TanStack Query, pass `reset` from `useQueryErrorResetBoundary`. */
  onReset?: () => void;
  /**
   * How long to wait before showing the spinner, in ms. React 19 keeps a fallback up for at least
   * 300 ms, so there a shorter delay would show the spinner on every load.
   * @default 350, or 200 on React 18
   */
  delay?: number;
  /** An element to wrap every state in, such as `tbody`. You can then pass its attributes as props too. */
  as?: As;
}

type AttributesOf<As> = As extends Tag
  ? Omit<ComponentPropsWithoutRef<As>, 'children' | 'onError' | 'onReset'>
  : unknown;

interface FailedProps
  extends Required<ErrorProps>, Pick<AsyncBoundaryProps<Tag>, 'as' | 'errorFallback'> {
  attributes?: object;
}

function Failed({ as, attributes, errorFallback, ...failure }: FailedProps): ReactNode {
  // `ErrorBoundary` retries connection errors when the network is back. This retries the other
  // errors.
  useReconnect(useFailedOffline(failure.error) && !isConnectionError(failure.error), failure.retry);
  const message = renderError(errorFallback, failure);
  return as ? createElement(as, attributes, inRow(as, message)) : message;
}

/**
 * `Suspense` and an error boundary in one component, for Suspense queries, `use` and `lazy`. Like
 * `Async`, it has a delay, a skeleton, an error message and a retry.
 */
export function AsyncBoundary<As extends Tag | undefined = undefined>(
  props: AsyncBoundaryProps<As> & NoInfer<AttributesOf<As>>,
): ReactNode;
export function AsyncBoundary(props: AsyncBoundaryProps<Tag>): ReactNode {
  const { errorFallback, onError, onReset, resetKeys, rethrow, ...others } = props;
  const { children, sample, fallback, delay, label, as, ...rest } = others;
  const attributes = as && rest;
  return (
    <ErrorBoundary
      {...{ onError, onReset, resetKeys, rethrow }}
      fallback={Failed}
      fallbackProps={{ as, attributes, errorFallback }}
    >
      <DelayedSuspense
        caller="AsyncBoundary"
        {...{ sample, fallback, delay, label, as, attributes }}
      >
        {children}
      </DelayedSuspense>
    </ErrorBoundary>
  );
}
