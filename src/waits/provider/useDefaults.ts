'use client';

import { createContext, useContext, type JSXElementConstructor, type ReactElement } from 'react';

/** Every text that Meanwhile shows or announces. */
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

/** Not imported from Fallback.ts, which a button or a page bar has no use for. */
type AnyFallback = string | ReactElement | JSXElementConstructor<never> | null;

interface Defaults {
  fallback?: AnyFallback;
  errorFallback?: AnyFallback;
  delay: number;
  /** The delay under Suspense, where React holds a fallback back. It only differs until the app sets `delay`. */
  suspenseDelay: number;
  minDuration: number;
  skeletons: boolean;
  texts: Texts;
}

/** `MeanwhileProvider` sets it. */
export const DefaultsContext = /* @__PURE__ */ createContext<Defaults>({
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
