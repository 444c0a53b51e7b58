import * as React from 'react';

type Hider = React.ComponentType<{ mode: 'visible' | 'hidden'; children: React.ReactNode }>;

/** `Activity` is new in React 19.2. A named import would fail to build on older versions. */
export const Activity: Hider | undefined = /* @__PURE__ */ Reflect.get(React, 'Activity');
