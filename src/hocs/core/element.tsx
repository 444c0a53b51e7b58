import type { ForwardedRef, ReactElement } from 'react';
import type { Inner } from './casts';

/** Creates the wrapped component's element. It omits a `null` ref, which React 19 would pass as a prop. */
export function element(
  Component: Inner,
  props: object,
  ref: ForwardedRef<unknown>,
  injected?: object,
): ReactElement {
  return ref ? (
    <Component {...props} {...injected} ref={ref} />
  ) : (
    <Component {...props} {...injected} />
  );
}
