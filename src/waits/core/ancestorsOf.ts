import type { Component } from 'react';

/** `start`, and then the class components and DOM nodes around it. With no wrapper, only React's private tree can tell. */
export function ancestorsOf(start: Component | Element): unknown[] {
  const link = Object.entries(start).find(([key]) => /^_+react(Fiber|Internals)/.test(key));
  const all = [];
  for (let fiber = link?.[1]; fiber; fiber = fiber.return)
    all.push(fiber.return ? fiber.stateNode : fiber.stateNode?.containerInfo);
  return all;
}
