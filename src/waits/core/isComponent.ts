import { isValidElement, type JSXElementConstructor } from 'react';

/** `memo`, `forwardRef` and `lazy` return objects with `$$typeof`, which elements also have. */
export function isComponent(value: unknown): value is JSXElementConstructor<never> {
  return (
    typeof value === 'function' ||
    (typeof value === 'object' && value !== null && '$$typeof' in value && !isValidElement(value))
  );
}
