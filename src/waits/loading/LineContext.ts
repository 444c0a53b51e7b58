'use client';

import { createContext, type ReactNode } from 'react';

/** The line that a wait has its default spinner show. It is no prop, since a `fallback` component gets the content's props. */
export const LineContext = /* @__PURE__ */ createContext<ReactNode>(null);
