import type { ReactElement, ReactNode } from 'react';
import { ObserverContext } from '../../src/waits/inspect/Report';
import { Observer } from '../../workshop/chain/Observer';
import { readChains, type Chain } from '../../workshop/chain/readChains';

/** Has the waits inside it report to the Chain view, as in the Storybook. */
export function Observed({ children }: { children: ReactNode }): ReactElement {
  return <ObserverContext.Provider value={Observer}>{children}</ObserverContext.Provider>;
}

/** What the Chain view would list for the React root in `container`. */
export function chainsIn(container: Element): Chain[] {
  const [, fiber] =
    Object.entries(container).find(([key]) => key.startsWith('__reactContainer')) ?? [];
  return readChains(fiber.stateNode.current);
}
