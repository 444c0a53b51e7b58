import type { ComponentType } from 'react';
import type { AnyComponent, AnyHoc, HocOf } from './Hoc';

/** A component as the inside of a HOC sees it. */
export type Inner = ComponentType<Record<string, unknown>>;

// A HOC's code is written once for every component, while its type is worked out for each one
// (see Hoc.ts). The compiler cannot connect the two, so the casts that do are all in this file.

/** Declares that `enhance` does what `Steps` say. */
export function asHoc<Steps>(enhance: (Component: Inner) => unknown): HocOf<Steps> {
  return enhance as HocOf<Steps>;
}

/** Forgets the props of a component, or of the component that a HOC takes. */
export function loosen(value: AnyHoc): (Component: Inner) => Inner;
export function loosen(value: AnyComponent): Inner;
export function loosen(value: unknown): unknown {
  return value;
}
