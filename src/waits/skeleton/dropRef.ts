import { cloneElement, Fragment, type ReactElement } from 'react';

/** The caller's `ref` is for the real component, not for its sample. A fragment takes none, not even `null`. */
export function dropRef(sample: ReactElement): ReactElement {
  return sample.type === Fragment ? sample : cloneElement(sample, { ref: null } as object);
}
