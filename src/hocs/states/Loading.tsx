'use client';

import {
  createContext,
  useContext,
  useEffect,
  useRef,
  type ReactElement,
  type ReactNode,
} from 'react';
import { RingSpinner } from '../../spinners/RingSpinner';
import { renderFallback, type Fallback } from './Fallback';
import { useDefaults } from './MeanwhileProvider';
import './Loading.css';

export interface LoadingProps {
  /**
   * The name that screen readers give the spinner.
   * @default 'Loading'
   */
  label?: string;
}

const FloatingContext = /* @__PURE__ */ createContext(false);

/** Around a fallback that follows content which stays in use. `Loading` then takes no room, and floats over its end. */
export function Floating({ children }: { children: ReactNode }): ReactElement {
  return <FloatingContext.Provider value>{children}</FloatingContext.Provider>;
}

/** The default stand-in for anything that is loading: a ring in the theme's indicator colour, or else the text's, centred in the room it is given. */
export function Loading({ label }: LoadingProps): ReactElement {
  const { texts } = useDefaults();
  const floats = useContext(FloatingContext);
  return (
    <span className={floats ? 'meanwhile-loading meanwhile-floating' : 'meanwhile-loading'}>
      <RingSpinner label={label ?? texts.loading} />
    </span>
  );
}

function DefaultLoading({ outerProps, label }: LoadingProps & { outerProps: object }): ReactNode {
  const { fallback } = useDefaults();
  return fallback === undefined
    ? renderFallback(Loading, { label })
    : renderFallback(fallback, outerProps);
}

/** Shows a wait with `fallback`, or else with the provider's fallback, or else `Loading`. */
export function renderLoading(
  fallback: Fallback<never> | undefined,
  outerProps: object,
  label?: string,
): ReactNode {
  return fallback === undefined
    ? renderFallback(DefaultLoading, { outerProps, label })
    : renderFallback(fallback, outerProps);
}

interface CoveredProps {
  /** How the content looks under the cover. Without it, or `live`, the content is in use as usual. */
  state?: 'dimmed' | 'hidden' | 'live';
  cover: ReactNode;
  contentRef?: { current: HTMLDivElement | null };
  children: ReactNode;
}

/** Lays a cover over content that stays mounted. Focus comes back when the cover lifts. */
export function Covered({ state, cover, contentRef, children }: CoveredProps): ReactElement {
  const ownRef = useRef<HTMLDivElement>(null);
  const content = contentRef ?? ownRef;
  const covered = state === 'dimmed' || state === 'hidden';

  useEffect(() => {
    const element = content.current;
    if (!covered || !element) return undefined;
    const page = element.ownerDocument;
    const focused = element.querySelector<HTMLElement>(':focus');
    // Not as a prop: the focus has to be noted first, and React 18 and 19 disagree on its value.
    element.inert = true;
    return () => {
      element.inert = false;
      if (page.activeElement === page.body) focused?.focus({ preventScroll: true });
    };
  }, [covered, content]);

  return (
    <div className="meanwhile-covered" data-state={state}>
      <div ref={content} aria-busy={state === 'live' || undefined}>
        {children}
      </div>
      {state && <div>{cover}</div>}
    </div>
  );
}
