'use client';

import { createContext, type ReactNode } from 'react';

/** Passes the status line to `Loading`. It cannot be a prop, since a `fallback` component gets the content's props. */
export const LineContext = /* @__PURE__ */ createContext<ReactNode>(null);
