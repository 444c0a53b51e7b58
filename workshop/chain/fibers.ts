// React's private tree, read as its developer tools read it. That is how the Chain view finds the layers
// of a chain and their props, in a production build too. What a wait is doing, it reports itself.
import { getDisplayName } from '../../src/hocs/core/getDisplayName';
import type { AnyComponent } from '../../src/hocs/core/Hoc';

export type Props = Record<string, unknown>;

export interface Fiber {
  tag: number;
  elementType: AnyComponent;
  type: AnyComponent;
  child: Fiber | null;
  sibling: Fiber | null;
  /** The same instance, as of the commit before. */
  alternate: Fiber | null;
  memoizedProps: Props;
}

const TAGS = { function: 0, class: 1, forwardRef: 11, memo: 14, foldedMemo: 15 };

/** Whether React made one node of `memo` and the function inside it. */
export const isFoldedMemo = ({ tag }: Fiber): boolean => tag === TAGS.foldedMemo;

/** Empty for anything but a component. */
export function nameOf({ tag, elementType }: Fiber): string {
  return Object.values(TAGS).includes(tag) ? getDisplayName(elementType) : '';
}

/** Everything under `fiber`, in the order of the page. It does not look under what `isEnd` names. */
export function* under(fiber: Fiber, isEnd: (one: Fiber) => boolean): Generator<Fiber> {
  for (let one = fiber.child; one; one = one.sibling) {
    yield one;
    if (!isEnd(one)) yield* under(one, isEnd);
  }
}

const ids = new WeakMap<Fiber, number>();
let lastId = 0;

/** The same for as long as the component stays mounted. */
export function idOf(fiber: Fiber): number {
  const id = ids.get(fiber) ?? (fiber.alternate && ids.get(fiber.alternate)) ?? ++lastId;
  ids.set(fiber, id);
  return id;
}

interface Root {
  containerInfo: Node;
  current: Fiber;
}

/** See preview-head.html. */
declare const __REACT_DEVTOOLS_GLOBAL_HOOK__: {
  onCommitFiberRoot: (renderer: number, root: Root, ...more: unknown[]) => void;
};

const listeners = new Map<Node, (tree: Fiber) => void>();
let isHooked = false;

/** Calls `listener` after each commit of the React root in `container`, until the result is called. */
export function onCommit(container: Node, listener: (tree: Fiber) => void): () => void {
  if (!isHooked) {
    isHooked = true;
    const hook = __REACT_DEVTOOLS_GLOBAL_HOOK__;
    const others = hook.onCommitFiberRoot.bind(hook);
    hook.onCommitFiberRoot = (renderer, root, ...more) => {
      others(renderer, root, ...more);
      listeners.get(root.containerInfo)?.(root.current);
    };
  }
  listeners.set(container, listener);
  return () => void listeners.delete(container);
}
