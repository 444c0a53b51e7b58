import type { ReactElement } from 'react';
import { LoadingGrid } from '../../components/meanwhile/examples/grid/LoadingGrid';

export const dynamic = 'force-dynamic';

export default async function Page(): Promise<ReactElement> {
  await new Promise((resolve) => setTimeout(resolve, 1000));
  return <LoadingGrid columns={1}>Arrived</LoadingGrid>;
}
