'use client';

import { createContext, useContext, type JSXElementConstructor, type ReactElement } from 'react';
import { warnOnce } from '../core/warnOnce';

/** Every text that Meanwhile shows or announces. Once an app changes any, the optional ones that it lacks are left out. */
export interface Texts {
  /** The name of the default spinner, and what screen readers hear when a wait starts. */
  loading: string;
  /** What screen readers hear when the last wait ends, if it ended well. */
  loaded: string;
  /** The heading of an error. */
  errorTitle: string;
  /** For an error that has no message of its own. */
  unknownError: string;
  /** The button after a failure. */
  retry: string;
  /** What a guard says when nobody is signed in. */
  signedOut: string;
  /** What a guard says to a user who is not allowed. */
  forbidden: string;
  /** The line for a wait that has lasted `slowAfter` ms. */
  slow?: string;
  /** The line for a request that has failed and is tried again. */
  retrying?: string;
  /** The line for a wait, or a failure, with no network. */
  offline?: string;
  /** The button for code that only a new page can load. */
  reload?: string;
  /** What screen readers hear for a button's tick. */
  succeeded?: string;
  /** What screen readers hear for a button's cross. */
  failed?: string;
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
  slowAfter: number;
  fadeDuration: number;
  outcomeDuration: number;
  skeletons: boolean;
  texts: Texts;
  isTranslated?: boolean;
}

export const OPTIONAL_TEXTS = {
  slow: 'Taking longer than usual…',
  retrying: 'Failed. Trying again…',
  offline: 'You are offline.',
  reload: 'Reload the page',
  succeeded: 'Done',
  failed: 'Failed',
};

/** `MeanwhileProvider` sets it. */
export const DefaultsContext = /* @__PURE__ */ createContext<Defaults>({
  delay: 200,
  suspenseDelay: 350,
  minDuration: 300,
  slowAfter: 10_000,
  fadeDuration: 200,
  outcomeDuration: 1500,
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

/** One of the optional texts, or nothing if a translated app lacks it. */
export function useText(name: keyof typeof OPTIONAL_TEXTS | undefined): string | undefined {
  const { texts, isTranslated } = useDefaults();
  const text = name && (texts[name] ?? (isTranslated ? undefined : OPTIONAL_TEXTS[name]));
  if (name && text === undefined)
    warnOnce(
      `"${OPTIONAL_TEXTS[name]}" is left out, since the app has its own texts. Add \`${name}\` to the \`texts\` of MeanwhileProvider.`,
    );
  return text;
}
