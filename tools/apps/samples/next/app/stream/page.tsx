import type { ReactElement } from 'react';
import { Names } from './Names';

export const dynamic = 'force-dynamic';

export default function Page(): ReactElement {
  const names = new Promise<string[]>((resolve) =>
    setTimeout(resolve, 1500, ['First name', 'Second name']),
  );
  return (
    <>
      <Names names={names} />
      <p>Below</p>
    </>
  );
}
