import { useEffect, useState, type ReactElement } from 'react';
import type { Phase, Run } from './recordings';

const LABELS: Record<Phase, string> = {
  request: 'Request',
  delay: 'Delay',
  spinner: 'Spinner',
  skeleton: 'Skeleton',
  minimum: 'Minimum time',
  content: 'Content',
  error: 'Error',
};

/** A wait that lasts longer, in ms, is no longer followed. */
const LONGEST = 10_000;

/** The time, at each frame until `until`. */
function useNow(until: number): number {
  const [now, setNow] = useState(() => performance.now());
  useEffect(() => {
    if (now >= until) return undefined;
    const frame = requestAnimationFrame(() => setNow(performance.now()));
    return () => cancelAnimationFrame(frame);
  }, [now, until]);
  return now;
}

/** One wait, as it was measured. */
export function Timeline({ name, run }: { name: string; run: Run }): ReactElement {
  const spans = Object.values(run);
  const origin = Math.min(...spans.map(({ start }) => start));
  const isWaiting = [run.request, run.delay, run.spinner, run.skeleton].some(
    (span) => span && !span.end,
  );
  const latest = Math.max(...spans.map(({ start, end }) => end ?? start));
  const now = useNow(isWaiting ? origin + LONGEST : 0);
  const reached = Math.min((isWaiting ? Math.max(now, latest) : latest) - origin, LONGEST);
  const scale = Math.max(1000, Math.ceil((reached * 1.15) / 500) * 500);
  const ms = (time: number): number => Math.round((time - origin) / 10) * 10;

  const phases = [
    'request',
    'delay',
    run.skeleton ? 'skeleton' : 'spinner',
    'minimum',
    run.error ? 'error' : 'content',
  ] as const;
  return (
    <dl className="chain-timeline" aria-label={`Timeline of ${name}`}>
      {phases.map((phase) => {
        const span = run[phase];
        const from = span && Math.min(span.start - origin, reached);
        const to = Math.min(span?.end ? span.end - origin : isWaiting ? reached : scale, scale);
        return (
          <div key={phase} data-phase={phase}>
            <dt>{LABELS[phase]}</dt>
            <dd className="chain-track" aria-hidden>
              {from !== undefined && (
                <i
                  style={{
                    left: `${(from / scale) * 100}%`,
                    width: `${((to - from) / scale) * 100}%`,
                  }}
                />
              )}
            </dd>
            <dd>
              {!span
                ? isWaiting
                  ? ''
                  : 'none'
                : span.end
                  ? `${ms(span.start)} to ${ms(span.end)} ms`
                  : `from ${ms(span.start)} ms`}
            </dd>
          </div>
        );
      })}
    </dl>
  );
}
