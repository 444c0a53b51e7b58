'use client';

import { useEffect, useId, useRef, type ReactElement, type ReactNode } from 'react';
import './Dialog.css';

export interface DialogProps {
  /** Whether it shows. */
  open: boolean;
  /** Its heading. */
  title: string;
  /** Its content. */
  children?: ReactNode;
}

/** A modal dialog with a heading. */
export function Dialog({ open, title, children }: DialogProps): ReactElement {
  const [dialog, id] = [useRef<HTMLDialogElement>(null), useId()];
  useEffect(() => {
    if (open) dialog.current?.showModal();
    else dialog.current?.close();
  }, [dialog, open]);
  return (
    <dialog ref={dialog} className="dialog" aria-labelledby={id}>
      <h2 id={id}>{title}</h2>
      {children}
    </dialog>
  );
}
