import { isValidElement } from 'react';
import type { AnyComponent } from './Hoc';

/** `memo`, `forwardRef` and `lazy` give objects, tagged as elements are. */
export function isComponent(value: unknown): value is AnyComponent {
  return (
    typeof value === 'function' ||
    (typeof value === 'object' && value !== null && '$$typeof' in value && !isValidElement(value))
  );
}
