import { createElement, forwardRef } from 'react';
import type { Inner } from './casts';

export const isTag = (value: unknown): value is string =>
  typeof value === 'string' && /^[a-z][\w.-]*$/.test(value);

/** Wraps a tag name in a component, so that an outer HOC cannot mistake the string for a name or a role. */
export function asComponent(value: unknown): Inner {
  if (!isTag(value)) return value as Inner;
  const Tagged = forwardRef((props, ref) => createElement(value, { ...props, ref }));
  Tagged.displayName = value;
  return Tagged;
}
