'use client';

import { cloneElement, isValidElement, type ReactElement, type ReactNode } from 'react';
import type { None } from '../core/None';
import { useWithPrevious } from '../core/useWithPrevious';
import { useSessionKey } from '../core/useSessionKey';
import { useForced } from '../inspect/useForced';
import { dropRef } from '../skeleton/dropRef';
import type { WaitReason } from '../timing/useWaitReason';
import { Wait, type LoadingOptions } from './Wait';

export type { LoadingOptions };

export interface SkeletonElement {
  /**
   * An element to wrap the skeleton and the content in, such as `tbody` for rows. Without it, only
   * the skeleton gets a wrapper, which has `display: contents`.
   */
  as?: keyof HTMLElementTagNameMap;
}

export interface LoadingGateProps<FallbackProps = None>
  extends LoadingOptions<FallbackProps>, SkeletonElement {
  /** Whether the content is still loading. */
  loading: boolean;
  /**
   * Set it if the children can render with earlier data while `loading`. They then stay
   * interactive.
   * @default false
   */
  hasOutdatedData?: boolean;
  /** Why loading is taking long, if you know. A slow load and an offline browser are detected for you. */
  waitReason?: WaitReason;
  /** The props for a `fallback` that is a component. */
  fallbackProps?: FallbackProps;
  /** Returns the content with sample props. That is drawn as a skeleton, in place of the fallback. */
  sample?: () => ReactElement;
  /** The content. While `loading`, it is only rendered with `hasOutdatedData` or `keepMounted: 'live'`. */
  children?: ReactNode;
}

type Props = Record<string, unknown>;

/** Fills in props of `now` that have become `undefined` from `last`. If the element type changed, returns `last`. */
function withLastValues(now: ReactNode, last: ReactNode): ReactNode {
  if (Array.isArray(now)) return now;
  if (!isValidElement<Props>(now) || !isValidElement<Props>(last) || now.type !== last.type)
    return last;
  const lost = Object.entries(last.props).filter(([name]) => now.props[name] === undefined);
  return cloneElement(now, Object.fromEntries(lost));
}

/** Shows its children, or a spinner if `loading` lasts longer than the delay. `withLoading` is built on it. */
export function LoadingGate<FallbackProps extends object = None>(
  props: LoadingGateProps<FallbackProps>,
): ReactNode {
  const { hasOutdatedData, keepMounted, sample, children } = props;
  const loading = useForced().isLoading ?? props.loading;
  const sessionKey = useSessionKey();
  // The children, as long as they have all the data they need to render.
  const usable = useWithPrevious<{ children: ReactNode; sessionKey: number } | undefined>(
    (last) => {
      if (!loading) return { children, sessionKey };
      if (last?.sessionKey !== sessionKey) return undefined;
      if (hasOutdatedData) return { children, sessionKey };
      if (keepMounted !== 'live') return undefined;
      return { children: withLastValues(children, last.children), sessionKey };
    },
  );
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
