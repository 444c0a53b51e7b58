'use client';

import {
  cloneElement,
  createElement,
  useContext,
  useEffect,
  useInsertionEffect,
  useRef,
  useState,
  useSyncExternalStore,
  type HTMLAttributes,
  type ReactElement,
  type ReactNode,
  type RefAttributes,
} from 'react';
import { AutoSkeleton, type AutoSkeletonProps } from './AutoSkeleton';
import type { Fallback } from './Fallback';
import { checkedMs, SampleContext, useDefaults, useOwner } from './MeanwhileProvider';
import { Covered, renderLoading } from './Loading';
import { useAnnouncement } from './useAnnouncement';
import { useDelayedLoading, type Timing } from './useDelayedLoading';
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

export const loadingOptionNames: readonly (keyof LoadingOptions)[] = [
  'fallback',
  'delay',
  'minDuration',
  'keepMounted',
  'label',
];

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
  /** The props for a `fallback` that is a component. */
  fallbackProps?: FallbackProps;
  /** Gives the content with sample props. That is drawn as a skeleton, in place of the fallback. */
  sample?: () => ReactElement;
  /** The content. What is passed while `loading` is not rendered. */
  children?: ReactNode;
}

let queued: ResizeObserver | undefined;

/**
 * Before the next paint, moves indicators that have only just appeared onto the document's clock,
 * so that one which replaces another carries on its motion.
 */
function joinSharedClock(): void {
  // Test environments without layout have no observers, and no animations either.
  if (queued || !globalThis.ResizeObserver || !('getAnimations' in document)) return;
  // An indicator may only start once layout finds it in view. Only this callback comes between that and paint.
  queued = new ResizeObserver(() => {
    queued?.disconnect();
    queued = undefined;
    for (const animation of document.getAnimations()) {
      // Not by the animation's name, which a minifier may change.
      const { target }: { target?: Element } = Object(animation.effect);
      const isOurs = target?.closest('.meanwhile-indicator');
      const isEndless = animation.effect?.getTiming().iterations === Infinity;
      if (isOurs && isEndless && animation.playState === 'running' && !animation.currentTime) {
        animation.startTime = 0;
      }
    }
  });
  queued.observe(document.documentElement);
}

const never = (): (() => void) => () => {};

/** Whether this instance was first rendered on the server. It stays the same after hydration. */
export function useFromServer(): boolean {
  const onServer = useSyncExternalStore(
    never,
    () => false,
    () => true,
  );
  return useState(onServer)[0];
}

type RevealProps = HTMLAttributes<HTMLElement> &
  RefAttributes<HTMLElement> & { 'data-delay'?: number };

/**
 * A wait that began in server HTML has its delay counted by CSS, since no timer runs before hydration.
 * While it lasts, this gives the props of the element that hides it, and whether the delay is over.
 */
function useReveal(
  delay: number,
  waiting: boolean,
): [RevealProps | undefined, boolean, () => void] {
  const fromServer = useFromServer();
  const [stage, setStage] = useState<'due' | 'done' | false>(
    fromServer && waiting && delay > 0 ? 'due' : false,
  );
  const ref = useRef<HTMLElement>(null);

  useEffect(() => {
    if (stage !== 'due') return undefined;
    const done = (): void => setStage((now) => (now ? 'done' : false));
    const [animation] = ref.current?.getAnimations?.() ?? [];
    if (!animation) return done();
    animation.addEventListener('finish', done);
    return () => animation.removeEventListener('finish', done);
  }, [stage]);

  const props = {
    ref,
    className: 'meanwhile-reveal',
    // The usual delays are in the stylesheet, which a strict content security policy allows.
    'data-delay': delay,
    style: delay === 200 || delay === 350 ? undefined : { animationDuration: `${delay}ms` },
  };
  return [stage ? props : undefined, stage === 'done', () => setStage(false)];
}

function within(as: SkeletonElement['as'], content: ReactNode): ReactNode {
  return as ? createElement(as, null, content) : content;
}

interface Wait {
  /** Whether the content has to wait: for its data, or for the spinner's minimum time. */
  waiting: boolean;
  /** What stands in for it now, unless the wait is still too short to show. */
  standIn?: { node: ReactNode };
  /** The sample as a skeleton, which holds the room even while it does not show. */
  skeleton?: ReactNode;
}

/** Times a wait, announces it, and gives its spinner. */
export function useWait<FallbackProps extends object>({
  loading,
  fallback,
  fallbackProps,
  delay: ownDelay,
  minDuration,
  label,
  sample,
  as,
}: LoadingGateProps<FallbackProps>): Wait {
  const { delay: defaultDelay, skeletons, texts } = useDefaults();
  // Inside a skeleton, whatever waits has to take its room at once, and the skeleton speaks for it.
  const isSample = useContext(SampleContext);
  const delay = isSample ? 0 : checkedMs('delay', ownDelay, defaultDelay);

  const [reveal, isRevealed, endReveal] = useReveal(delay, loading);
  const showing = useDelayedLoading(loading, { delay: isRevealed ? 0 : delay, minDuration });
  const waiting = loading || showing;
  if (reveal && !waiting) endReveal();

  useInsertionEffect(() => {
    if (showing) joinSharedClock();
  }, [showing]);
  const hasError = !!fallbackProps && 'error' in fallbackProps && !!fallbackProps.error;
  useAnnouncement(showing && !isSample, label, !hasError);

  if (!waiting) return { waiting };
  const isUnseen = !showing && !reveal;
  const drawn = skeletons && sample && (
    <SampleContext.Provider value>
      {/* The caller's ref is for the real component. */}
      {cloneElement(sample(), { ref: null } as object)}
    </SampleContext.Provider>
  );
  const skeleton = !drawn ? undefined : isSample ? (
    within(as, drawn)
  ) : (
    <AutoSkeleton
      as={as}
      label={label ?? texts.loading}
      decorative={isUnseen}
      className={isUnseen ? 'meanwhile-unseen' : undefined}
      {...reveal}
    >
      {drawn}
    </AutoSkeleton>
  );
  if (isUnseen) return { waiting, skeleton };
  const spinner = renderLoading(fallback, fallbackProps ?? {}, label);
  return {
    waiting,
    skeleton,
    standIn: {
      node: reveal ? (
        <span key="reveal" {...reveal}>
          {spinner}
        </span>
      ) : (
        spinner
      ),
    },
  };
}

/** Shows its children, or a spinner when a wait turns out to be long. `withLoading` is built on it. */
export function LoadingGate<FallbackProps extends object = None>(
  props: LoadingGateProps<FallbackProps>,
): ReactNode {
  const { keepMounted, as, children } = props;
  const { waiting, standIn, skeleton } = useWait(props);
  const owner = useOwner();

  const last = useRef<{ children: ReactNode; owner: number } | undefined>(undefined);
  useInsertionEffect(() => {
    if (!waiting) last.current = { children, owner };
    else if (standIn && !keepMounted) last.current = undefined;
  });

  /* oxlint-disable react/refs -- It only changes in renders that do not read it. As state, it would double every render. */
  const content = waiting ? last.current?.owner === owner && last.current : { children };
  if (!content || (standIn && !keepMounted)) return skeleton ?? standIn?.node;
  if (!keepMounted) return within(as, content.children);
  return (
    <Covered state={standIn ? 'dimmed' : undefined} cover={standIn?.node}>
      {within(as, content.children)}
    </Covered>
  );
}
