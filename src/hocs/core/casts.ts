import type { ComponentType } from 'react';
import type { AnyComponent, AnyHoc, HocOf } from './Hoc';

/** The type of a component inside a HOC's implementation. */
export type Inner = ComponentType<Record<string, unknown>>;

// A HOC is implemented once, but its type is computed for each component (see Hoc.ts). The compiler
// cannot connect the two, so the casts for that are all in this file.

/** Declares that `enhance` does what `Steps` say. */
export function asHoc<Steps>(enhance: (Component: Inner) => unknown): HocOf<Steps> {
  return enhance as HocOf<Steps>;
}

/** Erases the prop types of a component, or of the component that a HOC takes. */
export function loosen(value: AnyHoc): (Component: Inner) => Inner;
export function loosen(value: AnyComponent): Inner;
export function loosen(value: unknown): unknown {
  return value;
}
