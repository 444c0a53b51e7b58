/** The result of a data hook. */
export interface AsyncSource {
  /** `undefined` means "none", unless `status` is `'success'`. So does `null` before a first success. */
  data?: unknown;
  error?: unknown;
  /** With no data, `false` means that nothing was requested. With no flag at all, the source counts as loading. */
  loading?: boolean;
  isLoading?: boolean;
  isPending?: boolean;
  status?: string;
  /** While loading: whether the request waits for the network, and how often it has failed so far. */
  isPaused?: unknown;
  failureCount?: unknown;
  /** The first of `retry`, `refetch` and `mutate` that is there is offered after a failure. */
  retry?: () => unknown;
  refetch?: () => unknown;
  mutate?: () => unknown;
  /** What the request depends on. It tells a refresh, which keeps the content, from a request for other data. */
  requestKey?: unknown;
}

/** One result, or several that are waited for together. */
export type AsyncSources = AsyncSource | readonly AsyncSource[] | [];

/** The data of a source once it has some. For several sources, a tuple. */
export type DataOf<Source> = Source extends readonly unknown[]
  ? { -readonly [Index in keyof Source]: DataOf<Source[Index]> }
  : Source extends { dataState: 'partial' }
    ? never
    : Exclude<Source['data' & keyof Source], undefined>;
