'use client';

import { createContext, useContext } from 'react';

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

interface Defaults {
  delay: number;
  minDuration: number;
  texts: Texts;
}

/** `MeanwhileProvider` sets it. */
export const DefaultsContext = /* @__PURE__ */ createContext<Defaults>({
  delay: 200,
  minDuration: 300,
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
