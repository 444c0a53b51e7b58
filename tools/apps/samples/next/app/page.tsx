import { RingSpinner } from 'meanwhile-ui';
import type { ReactElement } from 'react';
import { Chain } from './Chain';
import { InPlace } from './InPlace';

export default function Page(): ReactElement {
  return (
    <>
      <RingSpinner size={60} label="From the server" />
      <Chain />
      <InPlace />
    </>
  );
}
