'use client';

import { useMemo, useState, type ReactElement, type ReactNode } from 'react';
import type { Fallback } from '../core/Fallback';
import { FocusKeeper } from '../core/FocusKeeper';
import type { None } from '../core/None';
import { useWithPrevious } from '../core/useWithPrevious';
import { useSessionKey } from '../core/useSessionKey';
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
  /** Shown while loading. The default is `Loading`. */
  fallback?: Fallback<FallbackProps>;
  /**
   * Keeps the content mounted under the spinner during a reload. With `true` it is inert and keeps
   * its last props. With `'live'` it stays interactive, with its current props and the last data:
   * use that if it contains a search field or a filter.
   * @default false
   */
  keepMounted?: boolean | 'live';
  /**
   * What screen readers announce when loading starts. It also names the default spinner.
   * @default 'Loading'
   */
  label?: string;
}

export interface WaitProps extends LoadingOptions<never> {
  loading: boolean;
  /** Whether the children can render with earlier data while `loading`. They then stay interactive. */
  hasOutdatedData?: boolean;
  /** Why loading is taking long, if the data source says. */
  waitReason?: WaitReason;
  /** Whether this is the fallback of a `Suspense`. */
  isFallback?: boolean;
  /** For dev tools: what the children are, if not simply the content. */
  report?: WaitReport;
  fallbackProps?: object;
  sample?: () => ReactNode;
  /** The element that wraps every state, and its attributes. */
  as?: keyof HTMLElementTagNameMap;
  attributes?: Attributes;
  /** If true, custom fallbacks are not wrapped in a row or in the `as` element. HOCs set this. */
  bareFallbacks?: boolean;
  children?: ReactNode;
}

type Content = { children: ReactNode; sessionKey: number; isLive?: boolean };

/** Shows the children, the skeleton or the spinner. `Async` and every loading HOC render this. */
export function Wait(props: WaitProps): ReactElement {
  const { loading, hasOutdatedData, keepMounted, sample, label, children } = props;
  const { isWaiting, isShowing, spinner, line, chain, reveal } = useWait(props);
  const { skeletons, texts, fadeDuration } = useDefaults();
  const fade = useMemo(() => fadeAfter(fadeDuration), [fadeDuration]);
  const sessionKey = useSessionKey();

  const content = useWithPrevious<Content | undefined>((last) => {
    if (!isWaiting) return { children, sessionKey };
    // After the data arrives, the spinner may stay until `minDuration` is over.
    const staysLive = last && (last.isLive || keepMounted === 'live');
    if (loading ? hasOutdatedData : staysLive) return { children, sessionKey, isLive: true };
    const isKept = last?.sessionKey === sessionKey && (!isShowing || keepMounted === true);
    return isKept ? { ...last, isLive: false } : undefined;
  });

  const [hasCrashed, setCrashed] = useState(false);
  const wantsSample = !content && skeletons && !hasCrashed && sample;
  const sampled = wantsSample && renderSample(sample, () => setCrashed(true));
  // Inside another skeleton, the sample is just part of that skeleton.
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
  // A skeleton takes up its space from the first frame, even while the delay still hides it.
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
