// The code on the docs pages of components. It is compiled and shown, but not run.
import type { ReactElement, ReactNode } from 'react';
import { AutoSkeleton } from '../../src/waits/skeleton/AutoSkeleton';
import { ErrorMessage } from '../../src/waits/error/ErrorMessage';
import { Loading } from '../../src/waits/loading/Loading';
import { MeanwhileProvider } from '../../src/waits/provider/MeanwhileProvider';
import { PageProgress } from '../../src/waits/page-bar/PageProgress';
import { PendingButton } from '../../src/waits/button/PendingButton';
import { ArcSpinner } from '../../src/spinners/ArcSpinner';

export function AutoSkeletonDemo({ plan }: { plan?: string }): ReactElement {
  return (
    <AutoSkeleton loading={!plan}>
      <h2 data-skeleton="keep">Your plan</h2>
      <p>{plan ?? 'Some plan, paid by the month'}</p>
    </AutoSkeleton>
  );
}

export function ErrorMessageDemo({ retry }: { retry: () => void }): ReactElement {
  return <ErrorMessage error={new Error('The server did not answer.')} retry={retry} />;
}

export function LoadingDemo(): ReactElement {
  return <Loading label="Loading the team" />;
}

const texts = { loading: 'Wird geladen', retry: 'Noch einmal' };

export function MeanwhileProviderDemo({ children }: { children: ReactNode }): ReactElement {
  return (
    <MeanwhileProvider fallback={<ArcSpinner />} delay={100} texts={texts}>
      {children}
    </MeanwhileProvider>
  );
}

export function PageProgressDemo({ isNavigating }: { isNavigating: boolean }): ReactElement {
  return <PageProgress pending={isNavigating} />;
}

export function PendingButtonDemo({ save }: { save: () => Promise<void> }): ReactElement {
  return (
    <PendingButton onClick={save} pendingLabel="Saving">
      Save changes
    </PendingButton>
  );
}
