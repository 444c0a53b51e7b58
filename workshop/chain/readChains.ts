import { getDisplayName } from '../../src/hocs/core/getDisplayName';
import { idOf, isFoldedMemo, nameOf, under, type Fiber, type Props } from './fibers';
import { firstReport } from './Observer';
import { readState, type LayerState } from './readState';

/** A HOC, or at the end of a chain the component. */
export interface Layer extends LayerState {
  name: string;
  /** Only a layer that is mounted has these two. */
  id?: number;
  props?: Props;
  /** It is the children of a component such as `Async`, which get no props from it. */
  isContent?: boolean;
}

/** Outermost first. */
export type Chain = Layer[];

/** `withX(Inner)`, which is how every HOC names its wrapper. */
const WRAPPER = /^(\w+)\((.+)\)$/;

const isWrapper = (fiber: Fiber): boolean => WRAPPER.test(nameOf(fiber));

/** The layers that a name promises, where none of them is mounted. */
function promised(whole: string): Chain {
  const [, name, inner] = WRAPPER.exec(whole) ?? [];
  return name && inner ? [{ name }, ...promised(inner)] : [{ name: whole }];
}

/** The chain from `fiber` inwards. The nodes of its layers are added to `taken`. */
function follow(fiber: Fiber, taken: Set<Fiber>): Chain {
  taken.add(fiber);
  const mounted = { id: idOf(fiber), props: fiber.memoizedProps };
  const [, name, innerName] = WRAPPER.exec(nameOf(fiber)) ?? [];
  // A `lazy` component only has its name once it has arrived.
  if (!name || !innerName) return [{ name: getDisplayName(fiber.type), ...mounted }];
  if (isFoldedMemo(fiber))
    return [
      { name, ...mounted },
      { name: innerName, props: mounted.props },
    ];

  // The sides of a branch are not in its name, and `pure` may have its own wrapper inside it.
  const isInner = (one: Fiber): boolean =>
    nameOf(one) === innerName || (name === 'branch' && nameOf(one).includes(`(${innerName})`));
  const isOther = (one: Fiber): boolean => isInner(one) || (isWrapper(one) && one !== fiber.child);
  const near = [...under(fiber, isOther)];
  const inner = near.find(isInner);
  if (fiber.child && nameOf(fiber.child) === nameOf(fiber)) taken.add(fiber.child);
  const state = readState(firstReport(near), !!inner);
  return [{ name, ...mounted, ...state }, ...(inner ? follow(inner, taken) : promised(innerName))];
}

/** Components that wait in place. Each is a chain of one layer. */
const IN_PLACE = ['Async', 'AsyncBoundary'];

function inPlace(fiber: Fiber): Chain {
  const report = firstReport(under(fiber, () => false));
  // One that is hidden has no report.
  if (!report) return [];
  const { children: _, source: __, ...props } = fiber.memoizedProps;
  const state = readState(report, !!report.content);
  return [
    { name: nameOf(fiber), id: idOf(fiber), props, ...state },
    { name: 'children', isContent: true, props: report.content && {} },
  ];
}

/** Every chain in a tree, in the order of the page. */
export function readChains(tree: Fiber): Chain[] {
  const [chains, taken] = [new Array<Chain>(), new Set<Fiber>()];
  for (const fiber of under(tree, () => false)) {
    if (isWrapper(fiber) && !taken.has(fiber)) chains.push(follow(fiber, taken));
    if (IN_PLACE.includes(nameOf(fiber))) chains.push(inPlace(fiber));
  }
  return chains.filter((chain) => chain.length > 0);
}
