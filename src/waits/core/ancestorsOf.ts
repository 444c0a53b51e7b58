import type { Component } from 'react';

/** Returns `start` and the class components and DOM nodes above it, from React's private fiber tree. */
export function ancestorsOf(start: Component | Element): unknown[] {
  const link = Object.entries(start).find(([key]) => /^_+react(Fiber|Internals)/.test(key));
  const all = [];
  for (let fiber = link?.[1]; fiber; fiber = fiber.return)
    all.push(fiber.return ? fiber.stateNode : fiber.stateNode?.containerInfo);
  return all;
}
