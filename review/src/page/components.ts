// Finds the React component behind an element.
import type { ComponentNames } from '../Config.ts';
import { COMPONENTS, type Component } from '../storybook/sourceNames.ts';

/** The little of React's private tree that is used here. */
export interface Fiber {
  return: Fiber | null;
  child?: Fiber | null;
  sibling?: Fiber | null;
  memoizedState?: unknown;
  type?: { name?: string; displayName?: string; render?: { name?: string; displayName?: string } };
  /** For a `memo`, that and not the function in it. */
  elementType?: object;
  stateNode?: unknown;
  memoizedProps?: { phase?: unknown; className?: unknown };
}

/** The element that React made, which for the inside of a custom element is its host. */
export function fiberOf(element: Element): Fiber | null {
  const key = Object.keys(element).find((name) => name.startsWith('__reactFiber$'));
  if (key) return Reflect.get(element, key);
  const { parentNode } = element;
  const around = parentNode instanceof ShadowRoot ? parentNode.host : element.parentElement;
  return around && fiberOf(around);
}

/** Whether a `Suspense` in the React root at `container` shows its fallback. */
export function isSuspended(container: Element | null): boolean {
  const key = Object.keys(container ?? {}).find((name) => name.startsWith('__reactContainer$'));
  const open: (Fiber | null | undefined)[] = [key && Object(container)[key]?.stateNode.current];
  for (const fiber of open) {
    if (Object(fiber?.elementType).description === 'react.suspense' && fiber?.memoizedState)
      return true;
    if (fiber) open.push(fiber.child, fiber.sibling);
  }
  return false;
}

/** The fiber's component, if it is one of the project's own. A build without our preset lists none. */
export function ownComponentOf({ type, elementType }: Fiber): Component | undefined {
  const listed: WeakMap<object, Component> | undefined = Reflect.get(globalThis, COMPONENTS);
  return (elementType && listed?.get(elementType)) ?? (type && listed?.get(type));
}

/** The name of any component, a library's too. */
export function nameOf({ type }: Fiber, { aliases }: ComponentNames = {}): string | undefined {
  const name = type?.displayName ?? type?.render?.displayName ?? type?.render?.name ?? type?.name;
  return name && (aliases?.[name] ?? name);
}

/** The props of each element in `value`, at any depth. */
function propsIn(value: unknown, found: Set<unknown> = new Set()): Set<unknown> {
  if (Array.isArray(value)) for (const item of value) propsIn(item, found);
  const { $$typeof, props } = Object(value);
  if ($$typeof && props && !found.has(props)) propsIn(Object.values(props), found.add(props));
  return found;
}

export interface Author extends Component {
  fiber: Fiber;
}

/**
 * The project's component whose code made `start`. In `<Card><p /></Card>` that is not `Card`, which
 * is only handed the `p`. A story's own markup has none.
 */
export function authorOf(start: Fiber | null, names: ComponentNames): Author | undefined {
  const below: unknown[] = [];
  for (let fiber = start; fiber; fiber = fiber.return) {
    const { name, file } = (fiber !== start && ownComponentOf(fiber)) || {};
    if (name && !names.skipped?.includes(name)) {
      const handed = propsIn(Object.values(fiber.memoizedProps ?? {}));
      if (!below.some((props) => handed.has(props)))
        return { name: names.aliases?.[name] ?? name, file, fiber };
    }
    below.push(fiber.memoizedProps);
  }
  return undefined;
}

/** What icon libraries call their base components, and what a minifier leaves of a name. */
const NO_ICON_NAME = /^(.{0,2}|(Svg|Base|Lucide|FontAwesome)?Icon(Base)?|Svg.*Root|.*[(.].*)$/;

/** Such as `ChevronDown`: what the `svg` says of itself, or else the component that draws just that. */
export function iconNameOf(svg: SVGSVGElement): string | undefined {
  const symbol = svg.querySelector('use')?.href.baseVal.replace(/.*#/, '');
  if (svg.dataset.icon ?? symbol) return svg.dataset.icon ?? symbol;
  let fiber = fiberOf(svg)?.return;
  for (; fiber && !(fiber.stateNode instanceof Element); fiber = fiber.return) {
    const name = ownComponentOf(fiber)?.name ?? nameOf(fiber)?.replace(/\$\d+$/, '');
    if (name && !NO_ICON_NAME.test(name)) return name;
  }
  return svg.dataset.testid;
}
