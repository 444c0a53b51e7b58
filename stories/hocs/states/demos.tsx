import { lazy, useState, type ReactElement } from 'react';
import type { ApiProps } from '../../../src/examples/ui/ApiProps';
import { Panel } from '../../../src/examples/ui/Panel';
import { UserList } from '../../../src/examples/user-list/UserList';
import type { LoadingOptions } from '../../../src/waits/loading/LoadingGate';
import type {
  PlaceholderOptions,
  PlaceholderSignals,
} from '../../../src/waits/loading/Placeholder';
import { withDelay, type DelayOptions } from '../../../src/hocs/states/withDelay';
import { withError, type ErrorOptions } from '../../../src/hocs/states/withError';
import {
  withErrorBoundary,
  type ErrorBoundaryOptions,
} from '../../../src/hocs/states/withErrorBoundary';
import { withLoading } from '../../../src/hocs/states/withLoading';
import { withPlaceholder } from '../../../src/hocs/states/withPlaceholder';
import { withSkeleton } from '../../../src/hocs/states/withSkeleton';
import { withSuspense, type SuspenseOptions } from '../../../src/hocs/states/withSuspense';
import { sampleUsers } from '../../backend/sampleData';
import { Button } from '../../parts/Button';
import { demo } from '../demo';
import { Stat } from '../parts/Stat';
import { useRequest, type Requesting } from '../parts/useRequest';

/**
 * Set `request` under `delay`, and no spinner shows. Set it just over, and the spinner stays for
 * `minDuration`. During a reload the last content stays until the spinner shows.
 *
 * In server HTML a `span` hides the fallback by CSS until the delay is over. A `span` cannot stand
 * between table rows, so there set `delay` to 0.
 */
export const WithLoadingDemo = demo(
  ({ fallback, delay, minDuration, keepMounted, label }: LoadingOptions) => {
    const LoadingList = withLoading({ fallback, delay, minDuration, keepMounted, label })(UserList);

    function Page({ request }: Requesting): ReactElement {
      const { loading, reload } = useRequest(request);
      return (
        <Panel title="Team" aside={<Button onClick={reload}>Reload</Button>}>
          <LoadingList loading={loading} users={sampleUsers.slice(0, 2)} />
        </Panel>
      );
    }
    return Page;
  },
);

/**
 * When the people arrive, nothing moves. The sample is mounted apart from the real component.
 * Around table rows, add `as: 'tbody'`. The guide [Which wait](?path=/docs/guides-which-wait--docs)
 * has the limits.
 */
export const WithSkeletonDemo = demo(
  ({ delay, minDuration, label }: Omit<LoadingOptions, 'fallback' | 'keepMounted'>) => {
    const person = { name: 'Sample person', email: 'sample@example.com', role: 'Sample' };
    const sample = { users: [1, 2].map((id) => ({ id, ...person })) };
    const WaitingList = withSkeleton({ sample, delay, minDuration, label })(UserList);

    function Page({ request }: Requesting): ReactElement {
      const { loading, reload } = useRequest(request);
      return (
        <Panel title="Team" aside={<Button onClick={reload}>Reload</Button>}>
          <WaitingList loading={loading} users={sampleUsers.slice(0, 2)} />
        </Panel>
      );
    }
    return Page;
  },
);

interface Failing {
  /** What went wrong with the revenue. Leave it empty for no error. */
  problem: string;
}

/** One of two figures has failed. Press "Try again" to mend it. */
export const WithErrorDemo = demo(({ fallback }: ErrorOptions) => {
  const SafeStat = withError({ fallback })(Stat);

  function Page({ problem }: Failing): ReactElement {
    const [mended, setMended] = useState('');
    const error = problem === mended ? undefined : problem;
    return (
      <>
        <SafeStat caption="Orders" value="1,284" />
        <SafeStat
          caption="Revenue"
          value="€86,000"
          error={error}
          retry={() => setMended(problem)}
        />
      </>
    );
  }
  return Page;
});

export interface Fragile {
  /** Whether the revenue throws while it renders. */
  crash: boolean;
}

export function Revenue({ crash }: Fragile): ReactElement {
  if (crash) throw new Error('Sample crash: the revenue could not be drawn.');
  return <Stat caption="Revenue" value="€86,000" />;
}

/**
 * The revenue crashes, and the orders beside it stay. Like any boundary, it does not see errors in
 * event handlers or on the server. A framework's redirect or "not found" passes through it.
 */
export const WithErrorBoundaryDemo = demo(
  ({ fallback, onError, onReset }: Omit<ErrorBoundaryOptions, 'resetKeys'>) => {
    const GuardedRevenue = withErrorBoundary({
      fallback,
      onError,
      onReset,
      resetKeys: ({ crash }: Fragile) => [crash],
    })(Revenue);

    function Page({ crash }: Fragile): ReactElement {
      return (
        <>
          <Stat caption="Orders" value="1,284" />
          <GuardedRevenue crash={crash} />
        </>
      );
    }
    return Page;
  },
);

interface Slow {
  /** How long the code takes to arrive, in ms. */
  arrival: number;
}

const importStat = (ms: number): Promise<{ default: typeof Stat }> =>
  new Promise((resolve) => setTimeout(resolve, ms, { default: Stat }));

/**
 * The code of the second figure arrives late, and the first does not wait for it. React decides when
 * the fallback goes, so there is no `minDuration`.
 */
export const WithSuspenseDemo = demo(
  ({ fallback, delay, label, arrival }: Omit<SuspenseOptions, 'sample' | 'as'> & Slow) => {
    const LazyStat = withSuspense({ fallback, delay, label })(lazy(() => importStat(arrival)));

    function Page(): ReactElement {
      return (
        <>
          <Stat caption="Orders" value="1,284" />
          <LazyStat caption="Forecast" value="1,410" />
        </>
      );
    }
    return Page;
  },
);

/** A hint that only someone who hesitates gets to see. */
export const WithDelayDemo = demo(({ delay, fallback }: DelayOptions) => {
  const LateHint = withDelay({ delay, fallback })('p');

  function Page(): ReactElement {
    return (
      <Panel title="Find an order">
        <input className="ui-input" aria-label="Order number" placeholder="Order number" />
        <LateHint className="ui-muted">The number is at the top of your receipt.</LateHint>
      </Panel>
    );
  }
  return Page;
});

export interface Pictured {
  /** The description of the picture. */
  alt: string;
}

/** For a new picture, give the component a new `key`. */
export const WithPlaceholderDemo = demo(({ fallback, errorFallback }: PlaceholderOptions) => {
  function Picture({
    api,
    alt,
    loaded,
    failed,
  }: ApiProps & Pictured & PlaceholderSignals): ReactElement {
    const onError = (): void => failed('The picture did not load.');
    return (
      <img
        src={`${api}/pictures/1`}
        alt={alt}
        width={360}
        height={240}
        onLoad={loaded}
        onError={onError}
      />
    );
  }

  const CoveredPicture = withPlaceholder({ fallback, errorFallback })(Picture);
  return CoveredPicture;
});
