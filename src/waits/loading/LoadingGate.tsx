'use client';

import { cloneElement, isValidElement, type ReactElement, type ReactNode } from 'react';
import type { None } from '../core/None';
import { useCarried } from '../core/useCarried';
import type { AutoSkeletonProps } from '../skeleton/AutoSkeleton';
import { Covered } from './Covered';
import type { Fallback } from '../core/Fallback';
import { FieldWatch } from '../core/FocusKeeper';
import { Floating } from './Loading';
import type { Timing } from '../timing/useDelayedLoading';
import { useOwner } from '../core/useOwner';
import { useWait, within } from './useWait';

// Bundlers replace `process.env.NODE_ENV`. Declared here so that apps need no @types/node.
declare const process: { env: { NODE_ENV?: string } };

export interface LoadingOptions<FallbackProps = None> extends Timing {
  /** What stands in while loading. The default is `Loading`. */
  fallback?: Fallback<FallbackProps>;
  /**
   * During a reload, keeps the content mounted under the spinner, inert and with its last props. With
   * `'live'` it stays in use, with today's props and the last data: for a search or a filter inside it.
   * @default false
   */
  keepMounted?: boolean | 'live';
  /**
   * What screen readers hear when the wait starts, and the name of the default spinner.
   * @default 'Loading'
   */
  label?: string;
}

export interface SkeletonElement {
  /**
   * The element to put around the skeleton and the content, such as `tbody` for rows. Without it, only
   * the skeleton has one, with no box of its own.
   */
  as?: AutoSkeletonProps['as'];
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

interface Content {
  children: ReactNode;
  owner: number;
  /** Whether it stays in use during this wait. */
  isLive?: boolean;
}

/** Shows its children, or a spinner when a wait turns out to be long. `withLoading` is built on it. */
export function LoadingGate<FallbackProps extends object = None>(
  props: LoadingGateProps<FallbackProps>,
): ReactNode {
  const { loading, hasOutdatedData, keepMounted, as, children } = props;
  const { waiting, standIn, skeleton } = useWait(props);
  const owner = useOwner();

  const content = useCarried<Content | undefined>((last) => {
    if (!waiting) return { children, owner };
    if (last?.owner !== owner) return undefined;
    // After the answer, the spinner may still have its minimum time to serve.
    if (loading ? hasOutdatedData : last.isLive) return { children, owner, isLive: true };
    if (keepMounted === 'live') {
      return { children: withLastValues(children, last.children), owner, isLive: true };
    }
    return standIn && !keepMounted ? undefined : { ...last, isLive: false };
  });

  function renderContent(): ReactNode {
    if (!content) return skeleton ?? standIn?.node;
    const { isLive } = content;
    const spinner = standIn && (isLive ? <Floating>{standIn.node}</Floating> : standIn.node);
    if (!keepMounted) {
      return (
        <>
          {within(as, content.children)}
          {spinner}
        </>
      );
    }
    return (
      <Covered state={isLive ? 'live' : standIn ? 'dimmed' : undefined} cover={spinner}>
        {within(as, content.children)}
      </Covered>
    );
  }

  if (process.env.NODE_ENV === 'production') return renderContent();
  return <FieldWatch isHolding={waiting && !content?.isLive}>{renderContent()}</FieldWatch>;
}
