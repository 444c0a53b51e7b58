import type { ReactElement } from 'react';
import './ui.css';

/** Initials in a circle, for use beside the name itself. */
export function Avatar({ name }: { name: string }): ReactElement {
  const initials = name
    .match(/(?<=^|\s)\S/gu)
    ?.slice(0, 2)
    .join('');
  return (
    <span className="ui-avatar" aria-hidden>
      {initials}
    </span>
  );
}
