'use client';

import { Component, version, type ReactNode } from 'react';

interface Fiber {
  return: Fiber | null;
  child: Fiber | null;
  sibling: Fiber | null;
  alternate: Fiber | null;
  stateNode: unknown;
}

const containerOf = ({ stateNode }: Fiber): Node | undefined => Object(stateNode).containerInfo;
const nodeOf = ({ stateNode }: Fiber): Node | undefined =>
  [Node.ELEMENT_NODE, Node.TEXT_NODE].includes(Object(stateNode).nodeType)
    ? Object(stateNode)
    : undefined;

function childrenOf(fiber: Fiber | undefined): Fiber[] {
  const children = [];
  for (let child = fiber?.child; child; child = child.sibling) children.push(child);
  return children;
}

/** React keeps two copies of each fiber. Only the way down from the root leads to the one on screen. */
function onScreen(fiber: Fiber): Fiber | undefined {
  if (!fiber.return) return Object(fiber.stateNode).current;
  return childrenOf(onScreen(fiber.return)).find(
    (child) => child === fiber || child === fiber.alternate,
  );
}

function nodesUnder(fiber: Fiber | undefined, portals: boolean, isTop: boolean): Node[] {
  return childrenOf(fiber).flatMap((child) => {
    const node = nodeOf(child);
    if (containerOf(child)) return portals ? nodesUnder(child, portals, true) : [];
    if (!node) return nodesUnder(child, portals, isTop);
    return [...(isTop ? [node] : []), ...(portals ? nodesUnder(child, portals, false) : [])];
  });
}

/** From 19.3 on, React has refs on fragments, and an `Activity` that hides every portal. */
export const NEEDS_HOST_NODES: boolean = /* @__PURE__ */ /^(18\.|19\.[0-2]\.)/.test(version);

/**
 * Finds the DOM nodes of its children without adding one. It reads React's private tree, so it is
 * only for the releases that `NEEDS_HOST_NODES` names, which no longer change.
 */
export class HostNodes extends Component<{ children?: ReactNode }> {
  private fiber(): Fiber | undefined {
    return Object(this)._reactInternals;
  }

  /** The outermost nodes, and those of any portals if asked, or `undefined` if there is no telling. */
  nodes(portals: boolean): Node[] | undefined {
    const fiber = this.fiber();
    return fiber && nodesUnder(onScreen(fiber), portals, true);
  }

  /** The node that the children are in. */
  parent(): Node | undefined {
    for (let fiber = this.fiber()?.return; fiber; fiber = fiber.return) {
      const node = nodeOf(fiber) ?? containerOf(fiber);
      if (node) return node;
    }
    return undefined;
  }

  override render(): ReactNode {
    return this.props.children;
  }
}
