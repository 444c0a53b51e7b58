'use client';

import { createContext, useContext, useMemo, type ReactElement, type ReactNode } from 'react';
import type { ErrorMessageProps, Fallback } from './Fallback';

/** Every text that the HOCs show or say by themselves. */
export interface Texts {
  /** The name of the default spinner, and what screen readers hear when a wait starts. */
  loading: string;
  /** What screen readers hear when the last wait ends, if it ended well. */
  loaded: string;
  errorTitle: string;
  /** For an error that has no message of its own. */
  unknownError: string;
  retry: string;
  signedOut: string;
  forbidden: string;
}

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

interface Defaults extends Pick<MeanwhileProviderProps, 'fallback' | 'errorFallback'> {
  delay: number;
  /** The delay where React holds a fallback back, which only differs until the app sets `delay`. */
  suspenseDelay: number;
  minDuration: number;
  skeletons: boolean;
  texts: Texts;
}

const DefaultsContext = /* @__PURE__ */ createContext<Defaults>({
  delay: 200,
  suspenseDelay: 350,
  minDuration: 300,
  skeletons: true,
  texts: {
    loading: 'Loading',
    loaded: 'Finished loading',
    errorTitle: 'Something went wrong',
    unknownError: 'No reason was given.',
    retry: 'Try again',
    signedOut: 'Sign in to see this.',
    forbidden: 'You do not have access to this.',
  },
});

export function useDefaults(): Defaults {
  return useContext(DefaultsContext);
}

/** `AuthProvider` sets it. It is here so that a copied data HOC needs none of the access files. */
export const OwnerContext = /* @__PURE__ */ createContext(0);

/** A number that changes when the user signs out or another takes over. Nothing kept under the last one may show. */
export function useOwner(): number {
  return useContext(OwnerContext);
}

/** `LoadingGate` sets it around a sample. It never changes for a mounted component. */
export const SampleContext = /* @__PURE__ */ createContext(false);

// Bundlers replace `process.env.NODE_ENV`. Declared here so that apps need no @types/node.
declare const process: { env: { NODE_ENV?: string } };

/** The longest time that a timer can wait. Anything more would make it fire at once. */
const LONGEST = 2 ** 31 - 1;
const warned = new Set<string>();

/** A time that is safe for a timer. A bad one gives way to `otherwise`, with a warning. */
export function checkedMs(option: string, value: number | undefined, otherwise: number): number {
  if (value === undefined) return otherwise;
  if (typeof value === 'number' && value >= 0) return Math.min(value, LONGEST);
  if (process.env.NODE_ENV !== 'production') {
    const message = `Meanwhile: \`${option}\` is ${value}, but must be a number of ms, 0 or more. Using ${otherwise}.`;
    if (!warned.has(message)) console.warn(message);
    warned.add(message);
  }
  return otherwise;
}

function overlay<Base extends object>(base: Base, changes: Partial<Base> = {}): Base {
  const given = Object.entries(changes).filter(([, value]) => value !== undefined);
  return { ...base, ...Object.fromEntries(given) };
}

/** Sets the default fallbacks, delays and texts of every HOC inside it. Optional, and it nests. */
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
  const value = useMemo(
    () =>
      overlay(outer, {
        fallback,
        errorFallback,
        delay: checkedMs('delay', delay, outer.delay),
        suspenseDelay: checkedMs('delay', delay, outer.suspenseDelay),
        minDuration: checkedMs('minDuration', minDuration, outer.minDuration),
        skeletons,
        texts: overlay(outer.texts, texts),
      }),
    [outer, fallback, errorFallback, delay, minDuration, skeletons, texts],
  );
  return <DefaultsContext.Provider value={value}>{children}</DefaultsContext.Provider>;
}
