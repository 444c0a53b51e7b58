import type { AsyncSource } from '../createAsyncHoc';

/** An infinite query, as both TanStack Query and RTK Query have them. */
export interface PagedResult extends AsyncSource {
  isFetchNextPageError?: boolean;
  isFetchPreviousPageError?: boolean;
  fetchNextPage?: () => unknown;
  fetchPreviousPage?: () => unknown;
}

/** If it was a page that failed, the function that asks for that page. */
export function failedPage(result: PagedResult): (() => unknown) | undefined {
  if (!result.error) return undefined;
  if (result.isFetchNextPageError) return result.fetchNextPage;
  return result.isFetchPreviousPageError ? result.fetchPreviousPage : undefined;
}
