'use client';

import { createElement, type ReactElement } from 'react';
import { boxInView, styleOver, useCover } from './useCover';
import './Covered.css';

/** Finds the spinner or skeleton to place the line over. A spinner over content is already positioned. */
function findWait(line: HTMLElement): Element[] | undefined {
  if (line.parentElement?.closest('.meanwhile-cover')) return undefined;
  const before = line.closest('.meanwhile-line-host')?.previousElementSibling;
  const skeleton = before?.matches('.meanwhile-name') ? before.previousElementSibling : before;
  const wait = skeleton ?? line.parentElement;
  return wait ? [wait] : undefined;
}

/** The area that the line may use. Over a skeleton that has siblings it must not grow, or it would hide them. */
function roomFor(line: Element, wait: Element): Element {
  let room = wait.parentElement;
  if (wait.contains(line)) {
    while (room?.parentElement && room.clientWidth < 80) room = room.parentElement;
    return room ?? wait;
  }
  const isOurs = (node: Node): boolean =>
    node === wait || node.contains(line) || Object(node).className === 'meanwhile-name';
  return room && room.childNodes.length <= 3 && Array.from(room.childNodes).every(isOurs)
    ? room
    : wait;
}

/** Widens a range around its middle to `size`, keeping it between `first` and `last`. */
function grow(
  from: number,
  to: number,
  size: number,
  first: number,
  last: number,
): [number, number] {
  const grown = Math.max(to - from, Math.min(size, last - first));
  const start = Math.max(first, Math.min((from + to - grown) / 2, last - grown));
  return [start, start + grown];
}

function measure(line: HTMLElement, [wait = line]: Element[]): string {
  const [box, room] = [boxInView([wait], wait), boxInView([wait, roomFor(line, wait)], wait)];
  if (!box || !room || box.bottom <= box.top || box.right <= box.left) return 'opacity: 0';
  const [left, right] = grow(box.left, box.right, 280, room.left, room.right);
  const [top, bottom] = grow(box.top, box.bottom, 56, room.top, room.bottom);
  // A letter needs about 80 px². If the text does not fit, it is only announced to screen readers.
  const fits =
    right - left > 56 && (right - left) * (bottom - top + 8) > 80 * Object(line.textContent).length;
  const below = Math.max(0, Math.min(room.bottom - bottom - 4, 16));
  return fits
    ? `${styleOver(line, { top, left, bottom, right })}; --_below: ${below}px`
    : 'visibility: hidden; overflow: clip';
}

/**
 * The status line, such as "You are offline". It takes no space. By default it goes inside
 * `Loading`. To put it after a skeleton, pass the skeleton's tag name as `after`.
 */
export function WaitLine({ text, after }: { text: string; after?: string }): ReactElement {
  const line = (
    <span className="meanwhile-cover meanwhile-line" ref={useCover(findWait, measure)}>
      <span>{text}</span>
    </span>
  );
  if (!after) return line;
  // In a table, only a caption adds no spacing. It is `aria-hidden` so that it does not name the
  // table.
  const tag = /^t(head|body|foot)$/.test(after)
    ? 'caption'
    : /^(t[rdh]|li)$/.test(after)
      ? after
      : 'span';
  return createElement(
    tag,
    { className: 'meanwhile-line-host', 'aria-hidden': tag === 'caption' || undefined },
    tag === 'tr' ? <td>{line}</td> : line,
  );
}
