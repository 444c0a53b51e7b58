'use client';

import { useCallback, useMemo, useState, type ReactNode } from 'react';
import { createHoc, loosen, type Inner, type Render } from '../core/createHoc';
import { checkOptions, expectFunction, expectName } from '../core/expectUsage';
import { sameKey } from '../core/sameKey';
import { useCarried } from '../core/useCarried';
import { useLatest } from '../core/useLatest';
import { renderError, rethrowSignal } from '../states/ErrorMessage';
import { renderFallback } from '../states/Fallback';
import { LoadingGate, loadingOptionNames } from '../states/LoadingGate';
import { useOwner } from '../states/MeanwhileProvider';
import type { AsyncOptions, DataControls, PassedStates } from './AsyncOptions';

// Bundlers replace `process.env.NODE_ENV`. Declared here so that apps need no @types/node.
declare const process: { env: { NODE_ENV?: string } };

/** What a data hook returns. Those of TanStack Query, SWR, Apollo and RTK Query fit as they are. */
export interface AsyncSource {
  /** `undefined` means "none", unless `status` is `'success'`. So does `null` before a first success. */
  data?: unknown;
  error?: unknown;
  /** With no data, `false` means "not asking". With no flag at all, the source counts as loading. */
  loading?: boolean;
  isLoading?: boolean;
  status?: string;
  /** The first of `retry`, `refetch` and `mutate` that is there is offered after a failure. */
  retry?: () => unknown;
  refetch?: () => unknown;
  mutate?: () => unknown;
  /**
   * What it is asking for. While this keeps its value, data or an error that the source drops are
   * kept for it. Without it, a change of any prop makes the data that it holds the last props'.
   */
  requestKey?: unknown;
}

/** What our own HOCs may add to a source. */
export interface OwnSource extends AsyncSource {
  /** Whether `data` only stands in for what is being loaded. */
  isOutdated?: boolean;
  /** When this changes, nothing from before is kept. */
  resets?: number;
}

/** The other fields through which those four libraries tell their state. */
interface KnownSource extends OwnSource {
  isInitialLoading?: boolean;
  isFetching?: boolean;
  isValidating?: boolean;
  isPaused?: boolean;
  isPlaceholderData?: boolean;
  isFetchNextPageError?: boolean;
  isFetchPreviousPageError?: boolean;
  fetchNextPage?: () => unknown;
  fetchPreviousPage?: () => unknown;
  errorUpdatedAt?: number;
  dataState?: string;
  observable?: unknown;
  variables?: unknown;
  currentData?: unknown;
}

interface Reading {
  /** Boxed, because `undefined` can be a result. */
  value?: { data: unknown };
  error: unknown;
  /** Whether a request is under way or paused, if the source says. */
  asking?: boolean;
  /** Whether `value` outlives the source's own copy. */
  kept?: boolean;
  placeholder?: boolean;
  key?: unknown;
  failedAt?: number;
}

/** TanStack Query and SWR render again for each field that was read, so this reads the fewest. */
function isAsking(source: KnownSource): boolean | undefined {
  const firstLoad = source.isInitialLoading ?? source.isLoading;
  if (firstLoad) return true;
  const flags = [
    firstLoad,
    source.loading,
    source.isFetching,
    source.isValidating,
    source.isPaused,
  ];
  if (flags.some((flag) => flag !== undefined)) return flags.some(Boolean);
  return source.status === 'idle' ? false : undefined;
}

function valueOf(source: KnownSource, last?: Reading): Reading['value'] {
  const { data, error, status } = source;
  if (status === 'success' || status === 'fulfilled') return { data };
  // Apollo's partial data does not have the type of the whole.
  if (data === undefined || source.dataState === 'partial') return undefined;
  // RTK Query's `data` may be the last key's, which is only a stand-in while the next one loads.
  const isLastKeys = 'currentData' in source && source.currentData === undefined;
  if (isLastKeys && (error || status === 'uninitialized')) return undefined;
  // Many hooks start out with `null`.
  const isUnset = data === null && last?.value?.data !== null;
  return isUnset && (error || source.loading || source.isLoading) ? undefined : { data };
}

/** What a source has, together with what it had for the same request and has let go of since. */
function read(source: KnownSource, last?: Reading): Reading {
  const value = valueOf(source, last);
  const isApollo = 'networkStatus' in source;
  const key = source.requestKey ?? (isApollo ? [source.observable, source.variables] : undefined);
  const placeholder = source.isPlaceholderData;
  const asking = (!value || !!source.error || !!last?.error || isApollo) && isAsking(source);
  const sameRequest = key !== undefined && sameKey(key, last?.key);

  // TanStack Query tells no key, but the time of a query's last failure tells it from the others.
  const failedAt = source.error || last?.error ? source.errorUpdatedAt : undefined;
  const sameFailure = sameRequest || (!!failedAt && failedAt === last?.failedAt);
  const error = source.error || (asking && sameFailure && last?.error) || undefined;

  const wasDropped = sameRequest
    ? asking || error || last?.asking || last?.kept
    : error && (last?.placeholder || (last?.kept && sameFailure));
  const kept = !value && !!wasDropped && !!last?.value;
  // A placeholder that comes back with each attempt would make the content come and go.
  const shown = kept ? last?.value : placeholder && error && !last?.value ? undefined : value;
  return { value: shown, error, asking, kept, placeholder, key, failedAt };
}

/** Repeats what failed. */
function askAgain(source: KnownSource): (() => unknown) | undefined {
  if (source.error && source.isFetchNextPageError) return source.fetchNextPage;
  if (source.error && source.isFetchPreviousPageError) return source.fetchPreviousPage;
  return source.retry ?? source.refetch ?? source.mutate;
}

type Props = Record<string, unknown> & Partial<PassedStates> & { isLoading?: boolean };

export type LooseOptions = AsyncOptions<
  unknown,
  object,
  Props,
  Props,
  Props,
  boolean,
  [DataControls]
>;

interface States extends Omit<PassedStates, 'idleContent'> {
  value: Reading['value'];
}

interface Memory {
  now: Reading;
  /** Whether a request has ended since the last render. */
  hasEnded: boolean;
  /** The value to show, which under `keepMounted: 'live'` may be the last key's. */
  shown: Reading['value'];
  resets?: number;
}

/** Which of the five states a source is in. With no value, error or `loading`, it is idle. */
function useStates(source: KnownSource, { refreshError, keepMounted }: LooseOptions): States {
  const { now, hasEnded, shown } = useCarried<Memory>((before) => {
    const last = (before?.resets ?? 0) === (source.resets ?? 0) ? before : undefined;
    const next = read(source, last?.now);
    const keepsLast = keepMounted === 'live' && (!!next.error || next.asking !== false);
    return {
      now: next,
      hasEnded: !!last?.now.asking && !next.asking,
      shown: next.value ?? (keepsLast ? last?.shown : undefined),
      resets: source.resets,
    };
  });
  rethrowSignal(now.error);

  // The user's retry lasts while its promise is open, or until the source stops asking.
  const [asked, setAsked] = useState<false | 'open' | 'sent'>(false);
  if (asked && (!now.error || hasEnded)) setAsked(false);
  const retrying = asked === 'open' || (asked === 'sent' && !!now.asking);

  const again = askAgain(source);
  const latest = useLatest(now);
  function retry(): void {
    const result = again?.();
    setAsked(typeof Object(result).then === 'function' ? 'open' : 'sent');
    // A retry that fails shows up as `error`, so its promise only tells when it is over.
    const settle = (): void =>
      setAsked((stage) => (stage === 'open' ? (latest.current.asking ? 'sent' : false) : stage));
    if (result) Promise.resolve(result).then(settle, settle);
  }

  const value = now.error && refreshError === 'replace' ? undefined : shown;
  // The last key's value must not pass for this one's, so its error is never silent.
  const isHidden = value ? refreshError === 'silent' && !!now.value : retrying;
  const error = isHidden ? undefined : now.error;
  const hasOutdatedData = !!value && !error && (!now.value || !!source.isOutdated);
  const loading = hasOutdatedData || (!value && !error && (retrying || now.asking !== false));
  const isIdle = !value && !error && !loading;
  return {
    value,
    error,
    loading,
    hasOutdatedData,
    retry: again && !isIdle ? retry : undefined,
    refreshState: value && error ? (retrying ? 'retrying' : 'failed') : undefined,
  };
}

/** A function that keeps its identity, and calls the latest `call`. */
function useStable(call: () => void): () => void {
  const latest = useLatest(call);
  return useCallback(() => latest.current(), [latest]);
}

const SHOWING = [...loadingOptionNames, 'sample', 'as', 'errorFallback'];

/** The options that every data HOC takes. */
export const asyncOptionNames: readonly string[] = [
  ...SHOWING,
  'refreshError',
  'idleFallback',
  'props',
  'passStates',
];

function warnOfUnused(hocName: string, options: LooseOptions): void {
  const { passStates, refreshError = 'beside' } = options;
  if (!['beside', 'replace', 'silent'].includes(refreshError)) {
    console.warn(
      `${hocName}: \`refreshError\` must be 'beside', 'replace' or 'silent'. Using 'beside'.`,
    );
  }
  // `keepMounted: 'live'` also decides what the source hands on.
  const given = options.keepMounted === 'live' ? { ...options, keepMounted: undefined } : options;
  const unused = SHOWING.filter((name) => passStates && Reflect.get(given, name) !== undefined);
  if (unused.length > 0) {
    console.warn(
      `${hocName} shows nothing with \`passStates\`, so it has no use for ${unused.join(', ')}. Give that to the withLoading, withSkeleton or withError further in.`,
    );
  }
}

/**
 * The mechanism under every data HOC. `consumes` names props that the source reads and keeps, and
 * `known` the options.
 */
export function createAsyncHoc(
  hocName: string,
  name: string,
  useSource: (props: Props) => OwnSource,
  given?: LooseOptions,
  consumes: string[] = [],
  known: readonly string[] = asyncOptionNames,
): (Component: Inner) => Inner {
  expectName(hocName, name);
  const options = typeof given === 'object' && given ? given : {};
  if (process.env.NODE_ENV !== 'production') {
    checkOptions({ name: hocName }, given, known);
    warnOfUnused(hocName, options);
  }
  const { props: toProps, passStates, errorFallback, idleFallback = null, sample } = options;

  function useOwnStates(props: Props): States & { inject: (data: unknown) => object } {
    const states = useStates(useSource(props), options);
    const reload = useStable(() => states.retry?.());
    const inject = (data: unknown): object =>
      toProps ? toProps(data, props, { reload }) : { [name]: data };
    return { ...states, inject };
  }

  function useShownStates(props: Props, render: Render<object>): ReactNode {
    const { value, loading, hasOutdatedData, error, retry, refreshState, inject } =
      useOwnStates(props);
    const retrying = refreshState === 'retrying';
    return (
      <LoadingGate
        {...options}
        loading={loading}
        hasOutdatedData={hasOutdatedData}
        fallbackProps={props}
        sample={sample === undefined ? undefined : () => render(inject(sample))}
      >
        {value && render(inject(value.data))}
        {error
          ? renderError(errorFallback, { error, retry, retrying }, props)
          : !value && !loading && renderFallback(idleFallback, props)}
      </LoadingGate>
    );
  }

  function usePassedStates(props: Props, render: Render<object>): ReactNode {
    const own = useOwnStates(props);
    const outer = { ...props, loading: props.loading || props.isLoading };
    const both = [outer, own];
    // What leaves nothing to show comes first: a failure, then a wait, then a source that is idle.
    const failure = both.find((from) => from.error && !from.refreshState)?.error;
    const isEmpty = !failure && both.some((from) => from.loading && !from.hasOutdatedData);
    const idle = !failure && !isEmpty && (!own.value || props.idleContent !== undefined);
    const hasAll = !failure && !isEmpty && !idle;
    const isOutdated = hasAll && both.some((from) => from.hasOutdatedData);
    const stale = hasAll ? both.filter((from) => from.error) : [];
    const error = failure ?? stale[0]?.error;

    // After a failure only the sources that failed are asked again, and otherwise all that are not idle.
    const retries = both.filter((from) => from.retry && (from.error || !error));
    const retry = useStable(() => retries.forEach((from) => from.retry?.()));

    const passed: PassedStates = {
      loading: isEmpty || isOutdated,
      error,
      retry: retries.length > 0 ? retry : undefined,
    };
    if (isOutdated) passed.hasOutdatedData = true;
    if (idle)
      passed.idleContent =
        props.idleContent ?? (own.value ? null : renderFallback(idleFallback, props));
    if (stale.length > 0) {
      const retrying =
        retries.length > 0 && retries.every((from) => from.refreshState === 'retrying');
      passed.refreshState = retrying ? 'retrying' : 'failed';
    }
    return render({ ...(own.value && own.inject(own.value.data)), ...passed });
  }

  const states = [
    'loading',
    'isLoading',
    'hasOutdatedData',
    'error',
    'retry',
    'refreshState',
    'idleContent',
  ];
  return loosen(
    createHoc(hocName, passStates ? usePassedStates : useShownStates, {
      consumes: passStates ? [...consumes, ...states] : consumes,
      overrides: !!toProps,
      useOwner,
    }),
  );
}

/** A data HOC whose source follows the option `key`, and asks with the option named `asker`. */
export function createKeyedHoc(
  hocName: string,
  name: string,
  useSource: (key: unknown) => AsyncSource,
  options: LooseOptions & { key?: (props: object) => unknown },
  asker: string,
): (Component: Inner) => Inner {
  expectName(hocName, name);
  expectFunction(hocName, `the option \`${asker}\``, Object(options)[asker]);
  const { key, ...rest } = options;
  if (key !== undefined) expectFunction(hocName, 'the option `key`', key);
  function useKeyedSource(props: object): AsyncSource {
    // One key for one set of props, in case it has a fresh instance in it.
    return useSource(useMemo(() => key?.(props), [props]));
  }
  return createAsyncHoc(
    hocName,
    name,
    useKeyedSource,
    rest,
    [],
    ['key', asker, ...asyncOptionNames],
  );
}
