import type { AnyComponent } from './Hoc';

interface Named {
  displayName?: string;
  name?: string;
  /** What `memo` wraps. */
  type?: Named;
  /** What `forwardRef` wraps. */
  render?: Named;
}

/** The name of a component, as React's developer tools show it. */
export function getDisplayName(Component: AnyComponent | string): string {
  const nameOf = (named?: Named): string | undefined =>
    named && (named.displayName || named.name || nameOf(named.render ?? named.type));
  return typeof Component === 'string' ? Component : nameOf(Object(Component)) || 'Component';
}
