import { useOptimistic, useState, type ReactElement } from 'react';
import { ArcSpinner } from '../../src/spinners/ArcSpinner';
import { Async } from '../../src/waits/async/Async';
import { AsyncBoundary } from '../../src/waits/async/AsyncBoundary';
import { usePending } from '../../src/waits/button/usePending';
import { retryableLazy } from '../../src/waits/lazy/retryableLazy';
import { useWaitReason } from '../../src/waits/timing/useWaitReason';
import { Stat } from '../hocs/parts/Stat';

function save(): Promise<void> {
  return new Promise((resolve) => setTimeout(resolve, 1200));
}

/** A switch that shows its new value at once, and ignores another press until that is saved. */
export function UsePendingDemo(): ReactElement {
  const [saved, setSaved] = useState(false);
  const [isOn, setOptimistic] = useOptimistic(saved);
  const { isPending, isShowing, outcome, runAction } = usePending({ showOutcome: true });
  async function toggle(): Promise<void> {
    setOptimistic(!saved);
    await save();
    setSaved(!saved);
  }
  return (
    <div className="ui-panel">
      <div className="ui-line">
        <label className="ui-line ui-grow">
          <input
            type="checkbox"
            role="switch"
            checked={isOn}
            aria-checked={isOn}
            aria-disabled={isPending}
            onChange={() => runAction(toggle)}
          />
          Email me a weekly summary
        </label>
        {isShowing && <ArcSpinner size={16} decorative />}
        {outcome && (
          <span className="ui-muted">{outcome === 'success' ? 'Saved' : 'Not saved'}</span>
        )}
      </div>
    </div>
  );
}

function OwnFallback(): ReactElement {
  const reason = useWaitReason();
  return (
    <p className="ui-line">
      <ArcSpinner size={16} />
      {reason === 'offline'
        ? 'Your orders will load once you are online.'
        : 'Fetching your orders…'}
    </p>
  );
}

/** Your own fallback gets no line from us, so it can write its own. Here the request is paused. */
export function UseWaitReasonDemo(): ReactElement {
  return (
    <Async source={{ isPending: true, isPaused: true }} fallback={<OwnFallback />}>
      {() => <Stat caption="Orders" value="1,284" />}
    </Async>
  );
}

function failingTwice(): () => Promise<{ default: typeof Stat }> {
  let tries = 0;
  return async () => {
    if (++tries <= 2) throw new Error('Sample crash: the code did not arrive.');
    return { default: Stat };
  };
}

/** In an app, call it outside any component, with a function that imports one. Here the import fails twice. */
export function RetryableLazyDemo(): ReactElement {
  const [{ Orders }] = useState(() => ({ Orders: retryableLazy(failingTwice()) }));
  return (
    <AsyncBoundary>
      <Orders caption="Orders" value="1,284" />
    </AsyncBoundary>
  );
}
