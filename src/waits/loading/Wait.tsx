'use client';

import { useMemo, useState, type ReactElement, type ReactNode } from 'react';
import type { Fallback } from '../core/Fallback';
import { FocusKeeper } from '../core/FocusKeeper';
import type { None } from '../core/None';
import { useCarried } from '../core/useCarried';
import { useOwner } from '../core/useOwner';
import { Report, type WaitReport } from '../inspect/Report';
import { useDefaults } from '../provider/useDefaults';
import { AutoSkeleton } from '../skeleton/AutoSkeleton';
import { renderSample } from '../skeleton/renderSample';
import { useIsSample } from '../skeleton/useIsSample';
import type { Timing } from '../timing/useDelayedLoading';
import type { WaitReason } from '../timing/useWaitReason';
import { Covered } from './Covered';
import { fadeAfter } from './fadeAfter';
import { inRow, merge, type Attributes } from './inRow';
import { useWait } from './useWait';
import { WaitChain } from './WaitChain';
import { WaitLine } from './WaitLine';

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

export interface WaitProps extends LoadingOptions<never> {
  loading: boolean;
  /** Whether the children are complete while `loading`, with data from before. They then stay in use. */
  hasOutdatedData?: boolean;
  /** Why the wait goes on, if its source says. */
  waitReason?: WaitReason;
  /** Whether this is the fallback of a `Suspense`. */
  isFallback?: boolean;
  /** What the children are, if they are not just the content. */
  report?: WaitReport;
  fallbackProps?: object;
  sample?: () => ReactNode;
  /** The element around every state, and its attributes. */
  as?: keyof HTMLElementTagNameMap;
  attributes?: Attributes;
  /** Whether the caller's own fallbacks bring any row or `tbody` that they need, as those of a HOC do. */
  bareFallbacks?: boolean;
  children?: ReactNode;
}

type Content = { children: ReactNode; owner: number; isLive?: boolean };

/** Shows the children, the skeleton or the spinner. `Async` and every HOC that waits render this. */
export function Wait(props: WaitProps): ReactElement {
  const { loading, hasOutdatedData, keepMounted, sample, label, children } = props;
  const { isWaiting, isShowing, spinner, line, chain, reveal } = useWait(props);
  const { skeletons, texts, fadeDuration } = useDefaults();
  const fade = useMemo(() => fadeAfter(fadeDuration), [fadeDuration]);
  const owner = useOwner();

  const content = useCarried<Content | undefined>((last) => {
    if (!isWaiting) return { children, owner };
    // After the answer, the spinner may still have its minimum time to serve.
    const staysLive = last && (last.isLive || keepMounted === 'live');
    if (loading ? hasOutdatedData : staysLive) return { children, owner, isLive: true };
    const isKept = last?.owner === owner && (!isShowing || keepMounted === true);
    return isKept ? { ...last, isLive: false } : undefined;
  });

  const [hasCrashed, setCrashed] = useState(false);
  const wantsSample = !content && skeletons && !hasCrashed && sample;
  const sampled = wantsSample && renderSample(sample, () => setCrashed(true));
  // Inside another skeleton, the sample is simply part of that one.
  const isSkeleton = !useIsSample() && !!sampled;
  const isBare = props.bareFallbacks && props.fallback !== undefined && !content && !sampled;
  const as = isBare ? undefined : props.as;

  const body = content ? (
    <Covered state={content.isLive ? 'live' : isShowing ? 'dimmed' : undefined} spinner={spinner}>
      {content.children}
    </Covered>
  ) : (
    sampled || inRow(as, spinner, reveal)
  );
  const contentState = content?.isLive ? 'live' : isWaiting ? 'frozen' : 'current';
  // A skeleton holds its room from the first frame, even while it does not show.
  const showing = chain.isShowing ? { ...reveal, ref: fade } : reveal;
  const hiding = isShowing ? showing : { className: 'meanwhile-unseen' };
  return (
    <WaitChain {...chain}>
      <Report
        content={content ? contentState : undefined}
        {...(!isWaiting && props.report)}
        isLoading={loading}
        standIn={isShowing ? (sampled ? 'skeleton' : 'fallback') : undefined}
        reason={chain.reason}
      />
      <FocusKeeper
        phase={[isWaiting, isShowing, hasOutdatedData].join()}
        isFrozen={isWaiting && !content?.isLive}
      >
        {as || isSkeleton ? (
          <AutoSkeleton
            {...merge(props.attributes, isSkeleton ? hiding : {})}
            as={as}
            loading={isSkeleton}
            label={label ?? texts.loading}
            decorative={!isShowing}
          >
            {body}
          </AutoSkeleton>
        ) : (
          body
        )}
        {isSkeleton && line && <WaitLine text={line} after={as ?? 'span'} />}
      </FocusKeeper>
    </WaitChain>
  );
}
