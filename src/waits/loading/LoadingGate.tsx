'use client';

import { cloneElement, isValidElement, type ReactElement, type ReactNode } from 'react';
import type { None } from '../core/None';
import { useCarried } from '../core/useCarried';
import { useOwner } from '../core/useOwner';
import { useForced } from '../inspect/useForced';
import { dropRef } from '../skeleton/dropRef';
import type { WaitReason } from '../timing/useWaitReason';
import { Wait, type LoadingOptions } from './Wait';

export type { LoadingOptions };

export interface SkeletonElement {
  /**
   * The element to put around the skeleton and the content, such as `tbody` for rows. Without it, only
   * the skeleton has one, with no box of its own.
   */
  as?: keyof HTMLElementTagNameMap;
}

export interface LoadingGateProps<FallbackProps = None>
  extends LoadingOptions<FallbackProps>, SkeletonElement {
  /** Whether the content is still on its way. */
  loading: boolean;
  /**
   * Whether the children are complete while `loading`, with data from before. They then stay in use.
   * @default false
   */
  hasOutdatedData?: boolean;
  /** Why the wait goes on, if you know. It notices a slow wait and an offline browser by itself. */
  waitReason?: WaitReason;
  /** The props for a `fallback` that is a component. */
  fallbackProps?: FallbackProps;
  /** Gives the content with sample props. That is drawn as a skeleton, in place of the fallback. */
  sample?: () => ReactElement;
  /** The content. What is passed while `loading` is only rendered if it stays in use. */
  children?: ReactNode;
}

type Props = Record<string, unknown>;

/** `now`, with the last value of each prop that has become `undefined`. If it is no longer the same content, `last`. */
function withLastValues(now: ReactNode, last: ReactNode): ReactNode {
  if (Array.isArray(now)) return now;
  if (!isValidElement<Props>(now) || !isValidElement<Props>(last) || now.type !== last.type)
    return last;
  const lost = Object.entries(last.props).filter(([name]) => now.props[name] === undefined);
  return cloneElement(now, Object.fromEntries(lost));
}

/** Shows its children, or a spinner when a wait turns out to be long. `withLoading` is built on it. */
export function LoadingGate<FallbackProps extends object = None>(
  props: LoadingGateProps<FallbackProps>,
): ReactNode {
  const { hasOutdatedData, keepMounted, sample, children } = props;
  const loading = useForced().isLoading ?? props.loading;
  const owner = useOwner();
  // The children, for as long as they are complete or can be made so.
  const usable = useCarried<{ children: ReactNode; owner: number } | undefined>((last) => {
    if (!loading) return { children, owner };
    if (last?.owner !== owner) return undefined;
    if (hasOutdatedData) return { children, owner };
    if (keepMounted !== 'live') return undefined;
    return { children: withLastValues(children, last.children), owner };
  });
  return (
    <Wait
      {...props}
      loading={loading}
      hasOutdatedData={!!usable}
      sample={sample && (() => dropRef(sample()))}
      bareFallbacks
    >
      {usable?.children}
    </Wait>
  );
}
