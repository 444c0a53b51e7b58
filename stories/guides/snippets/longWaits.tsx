import type { ReactElement, ReactNode } from 'react';
import { Authorized } from '../../../src/hocs/access/Authorized';
import { ArcSpinner } from '../../../src/spinners/ArcSpinner';
import { AsyncBoundary } from '../../../src/waits/async/AsyncBoundary';
import { PendingButton } from '../../../src/waits/button/PendingButton';
import { usePending } from '../../../src/waits/button/usePending';
import { retryableLazy } from '../../../src/waits/lazy/retryableLazy';
import { MeanwhileProvider, type Texts } from '../../../src/waits/provider/MeanwhileProvider';
import { useWaitReason } from '../../../src/waits/timing/useWaitReason';

// #region texts
const texts: Required<Texts> = {
  loading: 'Wird geladen',
  loaded: 'Fertig geladen',
  slow: 'Das dauert länger als sonst.',
  retrying: 'Neuer Versuch…',
  offline: 'Keine Verbindung.',
  errorTitle: 'Das hat nicht geklappt',
  unknownError: 'Der Grund ist unbekannt.',
  retry: 'Noch einmal',
  reload: 'Seite neu laden',
  succeeded: 'Erledigt',
  failed: 'Fehlgeschlagen',
  signedOut: 'Bitte anmelden.',
  forbidden: 'Kein Zugriff.',
};

export function Providers({ children }: { children: ReactNode }): ReactElement {
  return (
    <MeanwhileProvider texts={texts} slowAfter={5000}>
      {children}
    </MeanwhileProvider>
  );
}
// #endregion

// #region fallback
export function OurFallback(): ReactElement {
  const reason = useWaitReason(); // 'slow', 'retrying', 'offline' or undefined
  return (
    <p>
      <ArcSpinner size={16} /> {reason === 'offline' ? 'Waiting for the network…' : 'One moment…'}
    </p>
  );
}
// #endregion

// #region lazy
const Reports = retryableLazy(() => import('./Reports'));

export function ReportsRoute(): ReactElement {
  return (
    <Authorized>
      <AsyncBoundary>
        <Reports />
      </AsyncBoundary>
    </Authorized>
  );
}
// #endregion

// #region buttons
export function Actions({
  save,
  archive,
}: Record<'save' | 'archive', () => Promise<void>>): ReactElement {
  return (
    <>
      <PendingButton onClick={save} showOutcome>
        Save
      </PendingButton>
      <PendingButton action={archive}>Archive</PendingButton>
    </>
  );
}
// #endregion

// #region hook
export function ArchiveItem({ archive }: { archive: () => Promise<void> }): ReactElement {
  const { isPending, isShowing, run } = usePending({ pendingLabel: 'Archiving' });
  return (
    <button type="button" role="menuitem" aria-disabled={isPending} onClick={() => run(archive)}>
      Archive {isShowing && <ArcSpinner size={14} decorative />}
    </button>
  );
}
// #endregion
