'use client';

import { Fragment, type ElementType } from 'react';
import { HostNodes, NEEDS_HOST_NODES } from './HostNodes';

/** The value of a fragment's ref, in React 19.3 and later. */
interface FragmentHandle {
  observeUsing(observer: object): void;
  unobserveUsing(observer: object): void;
}

export type RootsHandle = FragmentHandle | HostNodes;

/** A fragment whose `ref` gives its children's outermost DOM nodes, even if they take no ref themselves. */
export const Roots: ElementType = NEEDS_HOST_NODES ? HostNodes : Fragment;

/** Calls `onChange` with the outermost nodes, now and when they change. Returns a cleanup function. */
export function watchRoots(content: RootsHandle, onChange: (roots: Node[]) => void): () => void {
  if (content instanceof HostNodes) {
    const report = (): void => onChange(content.nodes(false) ?? []);
    const swaps = new MutationObserver(report);
    const parent = content.parent();
    if (parent) swaps.observe(parent, { childList: true });
    report();
    return () => swaps.disconnect();
  }
  let roots: Node[] | undefined = [];
  const observer = {
    observe: (root: Node) => roots && onChange((roots = [...roots, root])),
    unobserve: (root: Node) => roots && onChange((roots = roots.filter((other) => other !== root))),
  };
  content.observeUsing(observer);
  return () => {
    roots = undefined;
    content.unobserveUsing(observer);
  };
}

/** The outermost nodes as they are now. */
export function readRoots(content: RootsHandle): Node[] {
  if (content instanceof HostNodes) return content.nodes(false) ?? [];
  let found: Node[] = [];
  const stop = watchRoots(content, (roots) => (found = roots));
  stop();
  return found;
}
