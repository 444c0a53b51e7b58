import type { ForwardedRef, ReactElement } from 'react';
import type { Inner } from './casts';

/** The wrapped component's element. React 19 would hand a `null` ref to a function component as a prop. */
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
