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

/** React keeps two copies of each fiber. Walking down from the root finds the committed one. */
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

/** React 19.3 has fragment refs and an `Activity` that hides portals, so it does not need `HostNodes`. */
export const NEEDS_HOST_NODES: boolean = /* @__PURE__ */ /^(18\.|19\.[0-2]\.)/.test(version);

/**
 * Finds its children's DOM nodes without adding a wrapper element. It reads React's private fiber
 * tree, so use it only where `NEEDS_HOST_NODES` is true. Those React versions no longer change.
 */
export class HostNodes extends Component<{ children?: ReactNode }> {
  private fiber(): Fiber | undefined {
    return Object(this)._reactInternals;
  }

  /** The outermost DOM nodes, optionally with those in portals. `undefined` if the fiber is not found. */
  nodes(portals: boolean): Node[] | undefined {
    const fiber = this.fiber();
    return fiber && nodesUnder(onScreen(fiber), portals, true);
  }

  /** The DOM node that contains the children. */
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
