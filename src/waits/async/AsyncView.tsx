'use client';

import type { ReactElement, ReactNode } from 'react';
import { renderFallback, type ErrorMessageProps, type Fallback } from '../core/Fallback';
import type { None } from '../core/None';
import { renderError } from '../error/renderError';
import type { WaitReport } from '../inspect/Report';
import { useForced } from '../inspect/useForced';
import { inRow, type Attributes } from '../loading/inRow';
import { Wait, type LoadingOptions, type WaitProps } from '../loading/Wait';
import type { States } from './useStates';

/** The options that `Async` and the data HOCs share. */
export interface ViewOptions<
  Data,
  FallbackProps = None,
  ErrorFallbackProps = None,
> extends LoadingOptions<FallbackProps> {
  /**
   * Shown after an error. A component also gets `error`, `retry` and `retrying` as props. The
   * default is `ErrorMessage`.
   */
  errorFallback?: Fallback<ErrorFallbackProps & ErrorMessageProps>;
  /**
   * What to do when a refresh fails while data is on screen. `'beside'` shows the error next to the
   * content. `'replace'` shows only the error, which loses anything typed into the content.
   * `'silent'` shows only the content.
   * @default 'beside'
   */
  refreshError?: 'beside' | 'replace' | 'silent';
  /** Shown when there is no data and no request, as for a disabled query. The default is nothing. */
  idleFallback?: Fallback<FallbackProps>;
  /** Shown when the data is empty. Without it, the content is rendered with the empty data. */
  empty?: Fallback<FallbackProps>;
  /** Decides whether data is empty. By default only an empty array is. With several sources, it gets the tuple. */
  isEmpty?: (data: Data) => boolean;
}

interface AsyncViewProps
  extends
    ViewOptions<unknown, never, never>,
    Pick<WaitProps, 'as' | 'attributes' | 'sample' | 'fallbackProps' | 'bareFallbacks'> {
  states: States;
  children: (data: unknown) => ReactNode;
}

const isEmptyArray = (data: unknown): boolean => Array.isArray(data) && data.length === 0;

/** Renders the content, spinner, error or empty state. `Async` and the data HOCs share it. */
export function AsyncView({ states, children, ...options }: AsyncViewProps): ReactElement {
  const { as, empty, isEmpty = isEmptyArray, errorFallback, idleFallback, fallbackProps } = options;
  // `ForceState` can show the empty state before any data has loaded, whatever `isEmpty` says.
  const isForced = !!useForced().toEmpty && empty !== undefined;
  const { value, loading, error, isProvisional }: States = isForced
    ? { value: { data: [] }, loading: false, error: undefined }
    : states;
  const row = (node: ReactNode, own?: Fallback<never>, attributes?: Attributes): ReactNode =>
    options.bareFallbacks && own && typeof own !== 'string' ? node : inRow(as, node, attributes);
  // Keep the error in view. Below a long list of old results, the user would miss it.
  const inView = value && isProvisional ? { className: 'meanwhile-sticky' } : undefined;

  const showsEmpty = isForced || (!!value && empty !== undefined && isEmpty(value.data));
  const isIdle = !value && !error && !loading;
  const report: WaitReport = {
    content: value && !showsEmpty ? 'current' : undefined,
    failure: error ? { error } : undefined,
    instead: showsEmpty ? 'empty' : isIdle ? 'idle' : undefined,
  };
  return (
    <Wait
      report={report}
      {...options}
      loading={loading}
      waitReason={states.waitReason}
      hasOutdatedData={!!value && !showsEmpty}
    >
      {value && !showsEmpty && children(value.data)}
      {showsEmpty && !isProvisional && row(renderFallback(empty, fallbackProps))}
      {!!error && row(renderError(errorFallback, states, fallbackProps), errorFallback, inView)}
      {isIdle && row(renderFallback(idleFallback, fallbackProps), idleFallback)}
    </Wait>
  );
}
