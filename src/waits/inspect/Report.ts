'use client';

import {
  createContext,
  createElement,
  useContext,
  type ComponentType,
  type ReactNode,
} from 'react';

/** What a loading component currently shows. */
export interface WaitReport {
  /** Whether it is waiting for data. */
  isLoading?: boolean;
  /** What it shows while loading, once the delay is over. */
  standIn?: 'skeleton' | 'fallback';
  reason?: string;
  /** The content on screen. `frozen` content keeps its last props, and is dimmed under the spinner. */
  content?: 'current' | 'live' | 'frozen';
  /** Wrapped in an object, because `null` can be thrown too. */
  failure?: { error: unknown };
  /** What else it shows in place of the content. */
  instead?: 'empty' | 'idle' | 'signedOut' | 'forbidden';
}

/** For dev tools, such as the Storybook's Chain view. Each loading component renders this one with its report. */
export const ObserverContext = /* @__PURE__ */ createContext<ComponentType<WaitReport> | null>(
  null,
);

export function Report(report: WaitReport): ReactNode {
  const Observer = useContext(ObserverContext);
  return Observer && createElement(Observer, report);
}
