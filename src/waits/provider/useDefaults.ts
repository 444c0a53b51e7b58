'use client';

import { createContext, useContext, type JSXElementConstructor, type ReactElement } from 'react';
import { warnOnce } from '../core/warnOnce';

/** Every text that Meanwhile shows or announces. If you change any, the optional ones that you omit are not shown. */
export interface Texts {
  /** The default spinner's accessible name. It is also announced when loading starts. */
  loading: string;
  /** Announced when all loading has finished without an error. */
  loaded: string;
  /** The heading of an error. */
  errorTitle: string;
  /** For an error that has no message of its own. */
  unknownError: string;
  /** The label of the retry button. */
  retry: string;
  /** Shown by an auth guard when nobody is signed in. */
  signedOut: string;
  /** Shown by an auth guard to a user who is not allowed. */
  forbidden: string;
  /** Shown when loading has taken `slowAfter` ms. */
  slow?: string;
  /** Shown while a failed request is retried. */
  retrying?: string;
  /** Shown while loading, or after an error, when the browser is offline. */
  offline?: string;
  /** The label of the button that reloads the page after a lazy import has failed twice. */
  reload?: string;
  /** Announced with a button's tick. */
  succeeded?: string;
  /** Announced with a button's cross. */
  failed?: string;
}

/** Repeats the type in Fallback.ts, so that a button or page bar does not need that file. */
type AnyFallback = string | ReactElement | JSXElementConstructor<never> | null;

interface Defaults {
  fallback?: AnyFallback;
  errorFallback?: AnyFallback;
  delay: number;
  /** The delay under Suspense. It is longer than `delay`, unless the app has set that. */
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

/** Provided by `MeanwhileProvider`. */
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

/** Returns an optional text, or `undefined` if the app has custom texts and lacks this one. */
export function useText(name: keyof typeof OPTIONAL_TEXTS | undefined): string | undefined {
  const { texts, isTranslated } = useDefaults();
  const text = name && (texts[name] ?? (isTranslated ? undefined : OPTIONAL_TEXTS[name]));
  if (name && text === undefined)
    warnOnce(
      `"${OPTIONAL_TEXTS[name]}" is left out, since the app has its own texts. Add \`${name}\` to the \`texts\` of MeanwhileProvider.`,
    );
  return text;
}
