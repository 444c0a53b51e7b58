import type { ElementType, ReactNode } from 'react';
import { isComponent } from './isComponent';
import type { Fallback } from './Fallback';

/** `undefined` stays `undefined`, which asks for the default. */
export function renderFallback(fallback: Fallback<never> | undefined, props: object): ReactNode {
  if (!isComponent(fallback)) return fallback;
  // Whoever took the fallback has checked that it fits these props.
  const Component = fallback as ElementType;
  return <Component {...props} />;
}
