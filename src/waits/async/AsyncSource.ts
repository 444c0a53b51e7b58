/** The result of a data hook. */
export interface AsyncSource {
  /** `undefined` counts as "no data" unless `status` is `'success'`. So does an initial `null`, while loading. */
  data?: unknown;
  error?: unknown;
  /** `false` with no data means that nothing was requested. A source with no such flag counts as loading. */
  loading?: boolean;
  isLoading?: boolean;
  isPending?: boolean;
  status?: string;
  /** While loading: whether the request is waiting for the network, and how many attempts have failed. */
  isPaused?: unknown;
  failureCount?: unknown;
  /** The retry button calls the first of `retry`, `refetch` and `mutate` that the source has. */
  retry?: () => unknown;
  refetch?: () => unknown;
  mutate?: () => unknown;
  /** What the request depends on. While it stays the same, loading is a refresh and the content stays. */
  requestKey?: unknown;
}

/** One hook result, or an array of results to wait for together. */
export type AsyncSources = AsyncSource | readonly AsyncSource[] | [];

/** The type of a source's data once it has loaded. For an array of sources, a tuple. */
export type DataOf<Source> = Source extends readonly unknown[]
  ? { -readonly [Index in keyof Source]: DataOf<Source[Index]> }
  : Source extends { dataState: 'partial' }
    ? never
    : Exclude<Source['data' & keyof Source], undefined>;
