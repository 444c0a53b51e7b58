'use client';

import { Component, type ErrorInfo, type ReactNode } from 'react';
import type { None } from '../core/None';
import type { ErrorProps, Fallback } from '../core/Fallback';
import { isConnectionError, useReconnect } from '../core/network';
import { ForcedContext, type Forced } from '../inspect/useForced';
import { renderError } from './renderError';
import { useFailedOffline } from './useFailedOffline';

export interface ErrorBoundaryProps<FallbackProps = None> {
  /** Shown after an error. A component also gets `error` and `retry` as props. The default is `ErrorMessage`. */
  fallback?: Fallback<FallbackProps & Required<ErrorProps>>;
  /** More props for a `fallback` that is a component. */
  fallbackProps?: FallbackProps;
  /** Called with whatever was thrown. */
  onError?: (error: unknown, info: ErrorInfo) => void;
  /** Called before the children are mounted again. Use it to reset whatever made them throw. */
  onReset?: () => void;
  /** After an error, the children are mounted again when any of these values changes. */
  resetKeys?: readonly unknown[];
  /**
   * Return true for an error that an outer boundary should handle. Redirects and "not found" errors
   * from Next.js, React Router and TanStack Router are always rethrown.
   */
  rethrow?: (error: unknown) => boolean;
  /** The content that may throw. */
  children?: ReactNode;
}

interface State {
  /** Wrapped in an object, because `null` can be thrown too. */
  caught?: { error: unknown };
}

/** React Router routes throw `data()`, or a `Response` that was constructed, as by `redirect()`. */
function isForRouter(error: unknown): boolean {
  if (typeof Response !== 'undefined' && error instanceof Response) return error.type === 'default';
  return Object(error).type === 'DataWithResponseInit';
}

/** Retries a connection error when the network is back. Other errors would only happen again. */
function Reconnect({ error, retry }: Required<ErrorProps>): null {
  useReconnect(useFailedOffline(error) && isConnectionError(error), retry);
  return null;
}

/** Catches errors that its children throw while rendering, and shows a fallback instead. */
export class ErrorBoundary<FallbackProps extends object = None> extends Component<
  ErrorBoundaryProps<FallbackProps>,
  State
> {
  static override contextType = ForcedContext;
  override state: State = {};

  static getDerivedStateFromError(error: unknown): State {
    return { caught: { error } };
  }

  private readonly retry = (): void => {
    this.props.onReset?.();
    this.setState({ caught: undefined });
  };

  override componentDidCatch(error: unknown, info: ErrorInfo): void {
    this.props.onError?.(error, info);
  }

  override componentDidUpdate(
    { resetKeys: before = [] }: ErrorBoundaryProps<FallbackProps>,
    { caught }: State,
  ): void {
    const { resetKeys: now = [] } = this.props;
    const changed =
      now.length !== before.length || now.some((key, index) => !Object.is(key, before[index]));
    // Only reset if the error was there before this update. Otherwise the new keys may have caused
    // it.
    if (changed && caught && this.state.caught) this.retry();
  }

  override render(): ReactNode {
    const { fallback, fallbackProps, rethrow, children } = this.props;
    const { error: forced }: Forced = Object(this.context);
    const { caught = forced && { error: forced } } = this.state;
    if (caught && (isForRouter(caught.error) || rethrow?.(caught.error))) throw caught.error;
    if (!caught) return children;
    const failure = { ...caught, retry: this.retry };
    return (
      <>
        <Reconnect {...failure} />
        {renderError(fallback, failure, fallbackProps)}
      </>
    );
  }
}
