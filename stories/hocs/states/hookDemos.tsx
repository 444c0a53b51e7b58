import { type ReactElement } from 'react';
import type { ApiProps } from '../../../src/examples/ui/ApiProps';
import { Panel } from '../../../src/examples/ui/Panel';
import { ErrorBoundary } from '../../../src/waits/error/ErrorBoundary';
import { LoadingGate } from '../../../src/waits/loading/LoadingGate';
import { Placeholder } from '../../../src/waits/loading/Placeholder';
import { useDelay } from '../../../src/waits/timing/useDelay';
import { useDelayedLoading, type Timing } from '../../../src/waits/timing/useDelayedLoading';
import { useIsSample } from '../../../src/waits/skeleton/useIsSample';
import { Button } from '../../parts/Button';
import { Stat } from '../parts/Stat';
import { useRequest, type Requesting } from '../parts/useRequest';
import { Revenue, type Fragile, type Pictured } from './demos';

export function LoadingGateDemo({
  request,
  delay,
  minDuration,
}: Requesting & Timing): ReactElement {
  const { loading } = useRequest(request);
  return (
    <LoadingGate loading={loading} delay={delay} minDuration={minDuration}>
      <Stat caption="Orders" value="1,284" />
    </LoadingGate>
  );
}

export function UseDelayedLoadingDemo({
  request,
  delay,
  minDuration,
}: Requesting & Timing): ReactElement {
  const { loading, reload } = useRequest(request);
  const isSlow = useDelayedLoading(loading, { delay, minDuration });
  return (
    <Stat caption="Draft" value={isSlow ? 'Saving…' : loading ? 'Edited' : 'Saved'}>
      <Button onClick={reload}>Edit</Button>
    </Stat>
  );
}

export function UseDelayDemo({ delay }: Timing): ReactElement {
  const isLate = useDelay(delay);
  return <Stat caption="Connection" value={isLate ? 'Still trying…' : 'Connecting…'} />;
}

/** Here it is under `withSkeleton`. The part that is marked `keep` stays legible, and gives the answer. */
export function UseIsSampleDemo(): ReactElement {
  const isSample = useIsSample();
  return (
    <Stat caption="Visits" value="562">
      <span data-skeleton="keep">{isSample ? 'The sample' : 'The real one'}</span>
    </Stat>
  );
}

export function ErrorBoundaryDemo({ crash }: Fragile): ReactElement {
  return (
    <Panel title="This month">
      <ErrorBoundary resetKeys={[crash]}>
        <Revenue crash={crash} />
      </ErrorBoundary>
    </Panel>
  );
}

export function PlaceholderDemo({ api, alt }: ApiProps & Pictured): ReactElement {
  return (
    <Placeholder key={api}>
      {({ loaded, failed }) => (
        <img
          src={`${api}/pictures/2`}
          alt={alt}
          width={360}
          height={240}
          onLoad={loaded}
          onError={() => failed('The picture did not load.')}
        />
      )}
    </Placeholder>
  );
}
