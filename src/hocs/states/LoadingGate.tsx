'use client';

import {
  useCallback,
  useEffect,
  useInsertionEffect,
  useRef,
  useState,
  type ReactNode,
} from 'react';
import { announceWait } from './announceWait';
import { checkedMs } from './checkedMs';
import { Covered } from './Covered';
import type { Fallback } from './Fallback';
import { joinSharedClock } from './joinSharedClock';
import { useDefaults } from './MeanwhileProvider';
import { renderLoading } from './renderLoading';
import { Reveal } from './Reveal';
import { useDelayedLoading, type Timing } from './useDelayedLoading';
import { useFromServer } from './useFromServer';
import type { None } from '../core/Hoc';

export interface LoadingOptions<FallbackProps = None> extends Timing {
  /** What stands in while loading. The default is `Loading`. */
  fallback?: Fallback<FallbackProps>;
  /**
   * During a reload, keeps the content mounted under the spinner, inert and with its last props.
   * @default false
   */
  keepMounted?: boolean;
  /**
   * What screen readers hear when the wait starts, and the name of the default spinner.
   * @default 'Loading'
   */
  label?: string;
}

export interface LoadingGateProps<FallbackProps = None> extends LoadingOptions<FallbackProps> {
  /** Whether the content is still on its way. */
  loading: boolean;
  /** The props for a `fallback` that is a component. */
  fallbackProps?: FallbackProps;
  /** The content. What is passed while `loading` is not rendered. */
  children?: ReactNode;
}

/** Shows its children, or a spinner when a wait turns out to be long. `withLoading` is built on it. */
export function LoadingGate<FallbackProps extends object = None>({
  loading,
  fallback,
  fallbackProps,
  delay: ownDelay,
  minDuration,
  keepMounted,
  label,
  children,
}: LoadingGateProps<FallbackProps>): ReactNode {
  const { delay: defaultDelay, texts } = useDefaults();
  const delay = checkedMs('delay', ownDelay, defaultDelay);

  // A wait that began in server HTML has its delay counted by CSS.
  const fromServer = useFromServer();
  const [reveal, setReveal] = useState<'due' | 'done' | false>(
    fromServer && loading && delay > 0 ? 'due' : false,
  );
  const onRevealed = useCallback(() => setReveal('done'), []);
  const showing = useDelayedLoading(loading, { delay: reveal === 'done' ? 0 : delay, minDuration });
  const waiting = loading || showing;
  if (reveal && !waiting) setReveal(false);

  const last = useRef<{ children: ReactNode }>(undefined);
  useInsertionEffect(() => {
    if (!waiting) last.current = { children };
    else if (showing && !keepMounted) last.current = undefined;
  });

  useInsertionEffect(() => {
    if (showing) joinSharedClock();
  }, [showing]);

  const startText = label ?? texts.loading;
  useEffect(
    () => (showing ? announceWait(startText, texts.loaded) : undefined),
    [showing, startText, texts.loaded],
  );

  if (!waiting && !keepMounted) return children;
  const spinner = renderLoading(fallback, fallbackProps ?? {}, label);
  if (reveal) {
    return (
      <Reveal delay={delay} onRevealed={onRevealed}>
        {spinner}
      </Reveal>
    );
  }
  /* oxlint-disable react/refs -- It only changes in renders that do not read it. As state, it would double every render. */
  const content = waiting ? last.current : { children };
  if (!keepMounted || !content) return showing ? spinner : content?.children;
  return (
    <Covered state={showing ? 'dimmed' : undefined} cover={spinner}>
      {content.children}
    </Covered>
  );
}
