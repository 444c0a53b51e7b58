'use client';

import { createContext, useContext, type ReactElement, type ReactNode } from 'react';
import { BareRing } from './BareRing';
import { useDefaults } from '../provider/useDefaults';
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
      <BareRing label={label ?? texts.loading} />
    </span>
  );
}
