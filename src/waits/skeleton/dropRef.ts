import { cloneElement, Fragment, type ReactElement } from 'react';

/** Removes the caller's `ref`, which is meant for the real component. A fragment accepts no `ref`, not even `null`. */
export function dropRef(sample: ReactElement): ReactElement {
  return sample.type === Fragment ? sample : cloneElement(sample, { ref: null } as object);
}
