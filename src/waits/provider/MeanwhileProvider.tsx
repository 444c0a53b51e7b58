'use client';

import { useMemo, type ReactElement, type ReactNode } from 'react';
import { checkedMs } from '../timing/useDelayedLoading';
import type { ErrorMessageProps, Fallback } from '../core/Fallback';
import { DefaultsContext, OPTIONAL_TEXTS, useDefaults, type Texts } from './useDefaults';

export type { Texts };

export interface MeanwhileProviderProps {
  /** The default loading fallback, such as `<ArcSpinner />`. */
  fallback?: Fallback;
  /** The default error fallback. */
  errorFallback?: Fallback<ErrorMessageProps>;
  /**
   * How long to wait before showing a spinner, in ms.
   * @default 200
   */
  delay?: number;
  /**
   * How long a spinner stays at least, once it has appeared, in ms.
   * @default 300
   */
  minDuration?: number;
  /**
   * How long to wait before saying "Taking longer than usual", in ms.
   * @default 10000
   */
  slowAfter?: number;
  /**
   * How long content takes to fade in from a skeleton, in ms. With 0, it does not fade.
   * @default 200
   */
  fadeDuration?: number;
  /**
   * How long a button with `showOutcome` shows its tick or cross, in ms.
   * @default 1500
   */
  outcomeDuration?: number;
  /**
   * Set it to false to show the fallback even where a `sample` is given.
   * @default true
   */
  skeletons?: boolean;
  /**
   * Replaces the built-in texts. If you change any, also give `slow`, `retrying`, `offline`,
   * `reload`, `succeeded` and `failed`. Otherwise those are not shown, so that languages do not
   * mix.
   */
  texts?: Partial<Texts>;
  /** The part of the app that these defaults apply to. */
  children?: ReactNode;
}

function overlay<Base extends object>(base: Base, changes: Partial<Base> = {}): Base {
  const given = Object.entries(changes).filter(([, value]) => value !== undefined);
  return { ...base, ...Object.fromEntries(given) };
}

/** Sets the default fallbacks, delays and texts for everything inside it. It is optional, and can be nested. */
export function MeanwhileProvider({
  fallback,
  errorFallback,
  delay,
  minDuration,
  slowAfter,
  fadeDuration,
  outcomeDuration,
  skeletons,
  texts,
  children,
}: MeanwhileProviderProps): ReactElement {
  const outer = useDefaults();
  const value = useMemo(() => {
    const checkedDelay = checkedMs('delay', delay, outer.delay);
    const usual = { ...OPTIONAL_TEXTS, ...outer.texts };
    const changesText = Object.entries(texts ?? {}).some(
      ([name, text]) => text !== undefined && text !== Reflect.get(usual, name),
    );
    return overlay(outer, {
      fallback,
      errorFallback,
      delay: checkedDelay,
      suspenseDelay: delay === undefined ? undefined : checkedDelay,
      minDuration: checkedMs('minDuration', minDuration, outer.minDuration),
      slowAfter: checkedMs('slowAfter', slowAfter, outer.slowAfter),
      fadeDuration: checkedMs('fadeDuration', fadeDuration, outer.fadeDuration),
      outcomeDuration: checkedMs('outcomeDuration', outcomeDuration, outer.outcomeDuration),
      skeletons,
      texts: overlay(outer.texts, texts),
      isTranslated: outer.isTranslated || changesText,
    });
  }, [
    outer,
    fallback,
    errorFallback,
    delay,
    minDuration,
    slowAfter,
    fadeDuration,
    outcomeDuration,
    skeletons,
    texts,
  ]);
  return <DefaultsContext.Provider value={value}>{children}</DefaultsContext.Provider>;
}
