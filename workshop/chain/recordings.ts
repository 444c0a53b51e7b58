import { onMockCall } from 'storybook/test';
import { onCommit } from './fibers';
import { readChains, type Chain } from './readChains';
import type { Wait } from './readState';

export type Phase = keyof Wait | 'content' | 'error';

/** One wait of one layer: when each phase began and ended, by `performance.now()`. */
export type Run = Partial<Record<Phase, { start: number; end?: number }>>;

/** A call of one of the story's function args, such as `track`. */
export interface Call {
  /** In ms since the story began. */
  at: number;
  name: string;
  args: unknown[];
}

export interface Recording {
  chains: Chain[];
  /** The latest, by the id of the layer. */
  runs: ReadonlyMap<number, Run>;
  calls: Call[];
}

const MOST_CALLS = 50;

const recordings = new Map<string, Recording>();
const listeners = new Set<() => void>();

export const recordingOf = (storyId: string): Recording | undefined => recordings.get(storyId);

export function subscribe(listener: () => void): () => void {
  listeners.add(listener);
  return () => listeners.delete(listener);
}

/** `last` carried on to `now`, at which these are the phases under way. */
function advance(last: Run | undefined, phases: Phase[], now: number): Run | undefined {
  const starts = (phase: Phase): boolean =>
    phases.includes(phase) && (!last?.[phase] || !!last[phase].end);
  const isNew = starts('request') || starts('delay');
  if (!last && !isNew) return undefined;
  const run: Run = {};
  for (const [phase, span] of Object.entries(isNew ? {} : { ...last }))
    Reflect.set(
      run,
      phase,
      phases.includes(phase as Phase) ? { start: span.start } : { end: now, ...span },
    );
  for (const phase of phases) run[phase] ??= { start: now };
  return run;
}

function runsOf(chains: Chain[], last: Recording['runs']): Recording['runs'] {
  const [now, runs] = [performance.now(), new Map<number, Run>()];
  for (const chain of chains) {
    const hasFailed = chain.some(({ stop, beside }) => (stop ?? beside)?.reason === 'error');
    for (const { id, wait, stop } of chain) {
      if (!id || !wait) continue;
      const phases = (['request', 'delay', 'spinner', 'skeleton', 'minimum'] as const).filter(
        (phase) => wait[phase],
      );
      const after: Phase[] = hasFailed ? ['error'] : stop ? [] : ['content'];
      const run = advance(last.get(id), phases.length > 0 ? phases : after, now);
      if (run) runs.set(id, run);
    }
  }
  return runs;
}

/** Records the story that renders into `canvas`, until the result is called. `isOwn` picks its functions. */
export function record(
  storyId: string,
  canvas: Node,
  isOwn: (mock: unknown) => boolean,
): () => void {
  const began = performance.now();
  let recording: Recording = { chains: [], runs: new Map(), calls: [] };
  function update(changes: Partial<Recording>): void {
    recordings.set(storyId, (recording = { ...recording, ...changes }));
    // React is still in the commit that is being reported.
    queueMicrotask(() => listeners.forEach((listener) => listener()));
  }

  const stopReading = onCommit(canvas, (tree) => {
    const chains = readChains(tree);
    update({ chains, runs: runsOf(chains, recording.runs) });
  });
  const stopListening = onMockCall((mock, args) => {
    if (!isOwn(mock)) return;
    const call = { at: performance.now() - began, name: mock.getMockName(), args };
    update({ calls: [...recording.calls, call].slice(-MOST_CALLS) });
  });
  return () => {
    stopReading();
    stopListening();
    update({ chains: [], calls: [] });
  };
}
