import type { ReactElement } from 'react';

/** Stands for a page that an app loads lazily. */
export default function Reports(): ReactElement {
  return <h1>Sample reports</h1>;
}
