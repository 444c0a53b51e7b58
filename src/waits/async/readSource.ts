import { sameKey } from '../core/sameKey';
import type { AsyncSource } from './AsyncSource';
import type { SourceState } from './useStates';

type Paging = 'fetchNextPage' | 'fetchPreviousPage' | 'setSize';
/** Read a field only when needed: TanStack Query and SWR re-render for every field that was ever read. */
type Result = AsyncSource & Record<string, unknown> & Record<Paging, (size?: unknown) => unknown>;

/** A `SourceState`, plus what the next render needs to remember about it. */
export interface Reading extends SourceState {
  data: unknown;
  isLoading?: boolean;
  request?: unknown;
  /** Whether a new request has started since this data arrived. */
  isStale?: boolean;
  failedAt?: unknown;
}

type Reader = (result: Result, now: Reading, last?: Reading) => Partial<Reading>;

const isBlank = (data: unknown): boolean =>
  data == null || (Array.isArray(data) && data.length === 0);

/** If a page of an infinite query failed, a retry fetches only that page. */
function retryOf(result: Result, { error, retry }: Reading): Reading['retry'] {
  if (error && result.isFetchNextPageError) return result.fetchNextPage;
  return error && result.isFetchPreviousPageError ? result.fetchPreviousPage : retry;
}

const readApollo: Reader = (result, now) => {
  const isRequesting = now.isLoading ?? Number(result.networkStatus) < 7;
  const isPartial = result.dataState ? result.dataState === 'partial' : result.partial;
  // With `errorPolicy: 'ignore'`, `null` data is the only sign that the request failed.
  const error = now.error ?? (now.data === null && !isRequesting ? NO_REASON : undefined);
  const key = now.key ?? (result.observable ? [result.observable, result.variables] : undefined);
  const value = isPartial || now.data === null ? undefined : now.value;
  return { value, error, isRequesting, key };
};

const readRtkQuery: Reader = (result, now) => {
  // While `currentData` is missing, `data` belongs to the previous arguments.
  const isPlaceholder =
    !!now.value && result.currentData === undefined && result.status !== 'fulfilled';
  const value = isPlaceholder && (now.error || result.isUninitialized) ? undefined : now.value;
  const isRequesting = now.isLoading || !!result.isFetching;
  const retry = retryOf(result, now);
  return { value, isPlaceholder, isOutdated: isPlaceholder, isRequesting, retry };
};

const readTanStackQuery: Reader = (result, now, last) => {
  const hasFailed = !!(now.error || last?.error);
  // `isLoading` covers the first load. Avoid reading `isFetching`, or every poll would cause a
  // render.
  const isRefetching = (): unknown =>
    (hasFailed || now.isPlaceholder || now.isLoading === undefined) && result.isFetching;
  // In version 4, a disabled query has `isLoading` too.
  const isRequesting =
    (!now.value || hasFailed || !!now.isPlaceholder) &&
    !!((result.isInitialLoading ?? now.isLoading) || result.isPaused || isRefetching());
  // TanStack Query clears the error on each retry. An unchanged `errorUpdatedAt` shows that it is
  // the same query.
  const failedAt = hasFailed && result.errorUpdatedAt;
  const error =
    now.error ?? (isRequesting && failedAt && failedAt === last?.failedAt ? last.error : undefined);
  const read = { error, isRequesting, failedAt, retry: retryOf(result, now) };
  if (now.isPlaceholder && !error) return { ...read, isOutdated: isRequesting };
  if (!error || (now.value && !now.isPlaceholder)) return read;
  // After an error, keep placeholder data only if it was already showing. Otherwise it would
  // flash on each retry.
  const isPlaceholder = !!last?.value && !!(last.isPlaceholder || now.isPlaceholder);
  return { ...read, isPlaceholder, value: isPlaceholder ? (now.value ?? last?.value) : undefined };
};

const readSwr: Reader = (result, now, last) => {
  const hasFailed = !!(now.error || last?.error);
  const isValidating = (hasFailed || now.isLoading === undefined) && result.isValidating;
  const isRequesting = (!now.value || hasFailed) && !!(now.isLoading || isValidating);
  const lacksPage = hasFailed && Array.isArray(now.data) && now.data.length < Number(result.size);
  if (!lacksPage) return { isRequesting };
  // Retry with `setSize`, since `mutate` would reload every page. `setSize` clears the error early,
  // so keep it.
  const error = now.error ?? (isRequesting ? last?.error : undefined);
  return { isRequesting, error, retry: () => result.setSize(result.size) };
};

/** Each library is recognised by its fields. RTK Query shares some with TanStack Query, so it comes first. */
const READERS: [fields: string[], Reader][] = [
  [['networkStatus', 'dataState'], readApollo],
  [['currentData'], readRtkQuery],
  [['isFetching', 'isPaused', 'isPlaceholderData', 'isInitialLoading'], readTanStackQuery],
  [['isValidating'], readSwr],
];

const FIELDS = ['data', 'error', 'loading', 'isLoading', 'isPending', 'status'];
const NO_REASON = /* @__PURE__ */ Object.assign(
  /* @__PURE__ */ new Error('The request failed without giving a reason.'),
  { hasNoReason: true },
);

function expectSource(source: unknown): asserts source is Result {
  if (FIELDS.some((field) => field in Object(source))) return;
  const kind = Object.prototype.toString.call(source).slice(8, -1);
  const got = kind === 'Object' ? Object.keys(Object(source)).join(', ') : kind;
  // A hook that has not started may return `{}`.
  if (got)
    throw new TypeError(
      `Meanwhile: a source must be a hook's whole result, with some of ${FIELDS.join(', ')}. Got: ${got}.`,
    );
}

/** Reads the fields of `AsyncSource`, which any hook may have. A library's reader then refines this. */
function readFields(result: Result, last: Reading | undefined, isOwnHook: boolean): Reading {
  const { data, status, loading, requestKey: key } = result;
  const isLoading = loading || (result.isLoading ?? loading ?? result.isPending);
  const isRequesting = isLoading ?? (status === 'idle' ? false : undefined);
  const error =
    result.error || (status === 'error' || status === 'rejected' ? NO_REASON : undefined);
  const isPlaceholder = !!result.isPlaceholderData;

  // Many hooks return `null` or `[]` before they load. Treat that as no data, unless an earlier
  // request really returned it.
  const isEarly = isLoading || error || isPlaceholder || result.isPending || result.isUninitialized;
  const wasAnswered = last?.value && (isBlank(last.value.data) || (isOwnHook && data !== null));
  const isUnset = data === undefined || (isBlank(data) && isEarly && !wasAnswered);
  const isSuccess = !isPlaceholder && (status === 'success' || status === 'fulfilled');
  const value = isSuccess || !isUnset ? { data } : undefined;
  const retry = result.retry ?? result.refetch ?? result.mutate;
  // SWR's `mutate` refetches, but a mutation's `mutate` would repeat a write.
  const isAction = !result.retry && !result.refetch && !('isValidating' in result);
  return { data, value, error, isLoading, isRequesting, isPlaceholder, key, retry, isAction };
}

/** Turns any data hook's result into a `SourceState`. `inputs` is what the request depends on, if known. */
export function readSource(result: unknown, last: Reading | undefined, inputs: unknown): Reading {
  expectSource(result);
  const reader = READERS.find(([fields]) => fields.some((field) => field in result))?.[1];
  const fields = readFields(result, last, !reader);
  const now = { ...fields, ...reader?.(result, fields, last) };

  // A hook may keep its old data while it loads. With no key or inputs to compare, any new load
  // makes it stale.
  const { data, error, isLoading, key: request = inputs } = now;
  const hasBegun =
    request === undefined ? isLoading && !last?.isLoading : !sameKey(request, last?.request);
  const isNewData = !sameKey(data, last?.data) && (!isBlank(data) || (last && !isLoading));
  const hasArrived = !error && (isNewData || (last?.isLoading && !isLoading));
  const isStale = !hasArrived && (last?.isStale || hasBegun);
  const isOutdated = isStale && !!(isLoading || (error && last?.isOutdated));
  const isWaiting = now.isRequesting !== false && (!now.value || (now.isOutdated ?? isOutdated));
  const isPaused = isWaiting && result.isPaused === true;
  const hasFailed = isWaiting && Number(result.failureCount) > 0;
  const waitReason = isPaused ? 'offline' : hasFailed ? 'retrying' : undefined;
  return { isOutdated, ...now, request, isStale, waitReason };
}
