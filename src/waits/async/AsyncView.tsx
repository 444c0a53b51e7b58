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
  /** What stands in after a failure. A component also gets `error`, `retry` and `retrying`. The default is `ErrorMessage`. */
  errorFallback?: Fallback<ErrorFallbackProps & ErrorMessageProps>;
  /**
   * What becomes of an error while there is still data to show. It goes `'beside'` the content, it
   * may `'replace'` the content, which loses what was typed there, or it stays `'silent'`.
   * @default 'beside'
   */
  refreshError?: 'beside' | 'replace' | 'silent';
  /** What stands in while there is no data and no request, as for a disabled query. The default is nothing. */
  idleFallback?: Fallback<FallbackProps>;
  /** What shows when the answer is empty. Without it, the content gets the empty data. */
  empty?: Fallback<FallbackProps>;
  /** Whether an answer counts as empty. By default, an empty array does. With several sources, it gets the data of all. */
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

/** Renders the states of a source. `Async` and the data HOCs render this. */
export function AsyncView({ states, children, ...options }: AsyncViewProps): ReactElement {
  const { as, empty, isEmpty = isEmptyArray, errorFallback, idleFallback, fallbackProps } = options;
  // A forced empty state needs no answer, and no data that looks empty.
  const isForced = !!useForced().toEmpty && empty !== undefined;
  const { value, loading, error, isStandIn }: States = isForced
    ? { value: { data: [] }, loading: false, error: undefined }
    : states;
  const row = (node: ReactNode, own?: Fallback<never>, attributes?: Attributes): ReactNode =>
    options.bareFallbacks && own && typeof own !== 'string' ? node : inRow(as, node, attributes);
  // Under a long list of old results, a failure that is out of view would look like a success.
  const inView = value && isStandIn ? { className: 'meanwhile-sticky' } : undefined;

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
      {showsEmpty && !isStandIn && row(renderFallback(empty, fallbackProps))}
      {!!error && row(renderError(errorFallback, states, fallbackProps), errorFallback, inView)}
      {isIdle && row(renderFallback(idleFallback, fallbackProps), idleFallback)}
    </Wait>
  );
}
