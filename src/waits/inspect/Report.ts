'use client';

import {
  createContext,
  createElement,
  useContext,
  type ComponentType,
  type ReactNode,
} from 'react';

/** What a wait has on screen. */
export interface WaitReport {
  /** Whether it waits for an answer. */
  isLoading?: boolean;
  /** What it shows for the wait, once the delay is over. */
  standIn?: 'skeleton' | 'fallback';
  reason?: string;
  /** The content that is on screen. If `frozen`, it has its last props, and is dimmed under a stand-in. */
  content?: 'current' | 'live' | 'frozen';
  /** Boxed, because `null` can be thrown too. */
  failure?: { error: unknown };
  /** What else it shows in place of the content. */
  instead?: 'empty' | 'idle' | 'signedOut' | 'forbidden';
}

/** For tools, such as the Storybook's Chain view: a component that each wait renders first, with its report as props. */
export const ObserverContext = /* @__PURE__ */ createContext<ComponentType<WaitReport> | null>(
  null,
);

export function Report(report: WaitReport): ReactNode {
  const Observer = useContext(ObserverContext);
  return Observer && createElement(Observer, report);
}
