'use client';

import { createElement, type ReactElement } from 'react';
import { useCover } from './useCover';
import './Covered.css';

/** The spinner that the line is in, or the skeleton that it follows. A spinner over content has been placed already. */
function findWait(line: HTMLElement): Element[] | undefined {
  if (line.parentElement?.closest('.meanwhile-cover')) return undefined;
  const before = line.closest('.meanwhile-line-host')?.previousElementSibling;
  const skeleton = before?.matches('.meanwhile-name') ? before.previousElementSibling : before;
  const wait = skeleton ?? line.parentElement;
  return wait ? [wait] : undefined;
}

/** Says why a wait goes on, and takes no room. It goes inside `Loading`, or `after` a skeleton of that tag. */
export function WaitLine({ text, after }: { text: string; after?: string }): ReactElement {
  const line = (
    <span className="meanwhile-cover meanwhile-line" ref={useCover(findWait, 280)}>
      <span>{text}</span>
    </span>
  );
  if (!after) return line;
  // Of all that a table may hold, only a caption adds no spacing.
  const tag = /^t(head|body|foot)$/.test(after)
    ? 'caption'
    : /^(t[rdh]|li)$/.test(after)
      ? after
      : 'span';
  return createElement(
    tag,
    { className: 'meanwhile-line-host' },
    tag === 'tr' ? <td>{line}</td> : line,
  );
}
