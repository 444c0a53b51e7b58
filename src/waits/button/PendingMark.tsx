import type { ReactElement } from 'react';
import { BareArc } from './BareArc';
import type { PendingOutcome } from './usePending';

/** What replaces a button's label: the spinner, and then a tick or a cross. */
export function PendingMark({ outcome }: { outcome?: PendingOutcome }): ReactElement {
  if (!outcome) return <BareArc />;
  return (
    <svg viewBox="0 0 20 20" aria-hidden>
      <path d={outcome === 'success' ? 'm4 10.5 4 4 8-9' : 'm5 5 10 10m0-10L5 15'} />
    </svg>
  );
}
