const SIGNAL =
  /^(NEXT_|BAILOUT_TO_CLIENT_SIDE|DYNAMIC_SERVER_USAGE|HANGING_PROMISE|REACT_ROUTER_ERROR)/;

/**
 * Next.js, React Router and TanStack Router throw to redirect or to show a "not found" page. This
 * rethrows such an error, even if the app has wrapped it as the `cause` of its own.
 */
export function rethrowSignal(error: unknown, depth: number = 5): void {
  if (!error || depth === 0) return;
  const { digest, isNotFound, cause } = Object(error);
  if (isNotFound === true || (typeof digest === 'string' && SIGNAL.test(digest))) throw error;
  rethrowSignal(cause, depth - 1);
}
