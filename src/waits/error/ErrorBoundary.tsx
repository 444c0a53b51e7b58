'use client';

import { Component, type ErrorInfo, type ReactNode } from 'react';
import type { None } from '../core/None';
import type { ErrorProps, Fallback } from '../core/Fallback';
import { isConnectionError, useReconnect } from '../core/network';
import { ForcedContext, type Forced } from '../inspect/useForced';
import { renderError } from './renderError';
import { useFailedOffline } from './useFailedOffline';

export interface ErrorBoundaryProps<FallbackProps = None> {
  /** What stands in after a crash. A component also gets `error` and `retry`. The default is `ErrorMessage`. */
  fallback?: Fallback<FallbackProps & Required<ErrorProps>>;
  /** More props for a `fallback` that is a component. */
  fallbackProps?: FallbackProps;
  /** Called with whatever was thrown. */
  onError?: (error: unknown, info: ErrorInfo) => void;
  /** Called before the content is mounted again, to undo what made it throw. */
  onReset?: () => void;
  /** After a crash, a change in any of these mounts the content again. */
  resetKeys?: readonly unknown[];
  /**
   * Names more errors that are meant for a boundary further out, and are thrown on. The redirects
   * and "not found" of Next.js, React Router and TanStack Router always are.
   */
  rethrow?: (error: unknown) => boolean;
  /** The content to guard. */
  children?: ReactNode;
}

interface State {
  /** Boxed, because `null` can be thrown too. */
  caught?: { error: unknown };
}

/** What React Router's routes throw: `data()`, or a `Response` that was made, as by `redirect()`, and not fetched. */
function isForRouter(error: unknown): boolean {
  if (typeof Response !== 'undefined' && error instanceof Response) return error.type === 'default';
  return Object(error).type === 'DataWithResponseInit';
}

/** Retries a load that failed offline when the network is back. Any other crash would only happen again. */
function Reconnect({ error, retry }: Required<ErrorProps>): null {
  useReconnect(useFailedOffline(error) && isConnectionError(error), retry);
  return null;
}

/** Catches anything that its children throw while they render, and shows a fallback instead. */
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
    // The change that caused the crash must not also undo it.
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
