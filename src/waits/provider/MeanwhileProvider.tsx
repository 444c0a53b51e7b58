'use client';

import { useMemo, type ReactElement, type ReactNode } from 'react';
import { checkedMs } from '../timing/useDelayedLoading';
import type { ErrorMessageProps, Fallback } from '../core/Fallback';
import { DefaultsContext, useDefaults, type Texts } from './useDefaults';

export type { Texts };

export interface MeanwhileProviderProps {
  /** What stands in for anything that is loading. */
  fallback?: Fallback;
  /** What stands in for anything that failed. */
  errorFallback?: Fallback<ErrorMessageProps>;
  /**
   * How long a wait lasts before its spinner shows, in ms.
   * @default 200
   */
  delay?: number;
  /**
   * How long a spinner stays once it has shown, in ms.
   * @default 300
   */
  minDuration?: number;
  /**
   * Whether a wait that has a `sample` is drawn as a skeleton. Without, it shows its fallback.
   * @default true
   */
  skeletons?: boolean;
  /** Replacements for any of the built-in texts. */
  texts?: Partial<Texts>;
  /** The part of the app that these defaults apply to. */
  children?: ReactNode;
}

function overlay<Base extends object>(base: Base, changes: Partial<Base> = {}): Base {
  const given = Object.entries(changes).filter(([, value]) => value !== undefined);
  return { ...base, ...Object.fromEntries(given) };
}

/** Sets the default fallbacks, delays and texts of every wait inside it. Optional, and it nests. */
export function MeanwhileProvider({
  fallback,
  errorFallback,
  delay,
  minDuration,
  skeletons,
  texts,
  children,
}: MeanwhileProviderProps): ReactElement {
  const outer = useDefaults();
  const value = useMemo(() => {
    const checkedDelay = checkedMs('delay', delay, outer.delay);
    return overlay(outer, {
      fallback,
      errorFallback,
      delay: checkedDelay,
      suspenseDelay: delay === undefined ? undefined : checkedDelay,
      minDuration: checkedMs('minDuration', minDuration, outer.minDuration),
      skeletons,
      texts: overlay(outer.texts, texts),
    });
  }, [outer, fallback, errorFallback, delay, minDuration, skeletons, texts]);
  return <DefaultsContext.Provider value={value}>{children}</DefaultsContext.Provider>;
}
