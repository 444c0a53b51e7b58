import type { ReactElement } from 'react';
import { Banner } from '@/components/Banner';

/** A banner, imported by an alias. */
export function Notice(): ReactElement {
  return <Banner text="Sample notice" />;
}
