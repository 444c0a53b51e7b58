import { useState, type ReactElement, type ReactNode } from 'react';
import { Button } from '../../parts/Button';

/** Its children, and a button that unmounts them and mounts them again. */
export function Removable({ children }: { children: ReactNode }): ReactElement {
  const [isMounted, setMounted] = useState(true);
  return (
    <>
      {isMounted ? children : <p className="ui-empty">Nothing is mounted.</p>}
      <Button onClick={() => setMounted(!isMounted)}>{isMounted ? 'Unmount' : 'Mount'}</Button>
    </>
  );
}
