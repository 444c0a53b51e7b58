import { heldBy, nameOf, type Fiber, type Props } from './fibers';

/** The parts of a wait. They overlap: the delay and the spinner are both during the request. */
export interface Wait {
  request: boolean;
  delay: boolean;
  spinner: boolean;
  /** It stands in place of the spinner. */
  skeleton: boolean;
  minimum: boolean;
}

export interface Stop {
  reason: 'loading' | 'error' | 'forbidden' | 'signed out' | 'idle' | 'left out';
  detail: string;
}

export interface LayerState {
  /** Why the layer does not show what it wraps. */
  stop?: Stop;
  /** Only a layer that times a wait has one. */
  wait?: Wait;
}

const NO_WAIT: Wait = {
  request: false,
  delay: false,
  spinner: false,
  skeleton: false,
  minimum: false,
};

/** Something that `fibers` hold, recognised by one of its fields. */
function held(fibers: Fiber[], field: string): Props | undefined {
  const found = fibers.flatMap(heldBy).find((one) => field in Object(one));
  return found ? Object(found) : undefined;
}

/** Reads the state of `useDelayedLoading`. */
function waitOf(timer: Fiber, request: boolean, isSkeleton = false): Wait {
  const stage = heldBy(timer).find((one) => one === 'held' || one === 'shown');
  const [spinner, skeleton] = [!!stage && !isSkeleton, !!stage && isSkeleton];
  return { request, delay: request && !stage, spinner, skeleton, minimum: stage === 'held' };
}

function waiting(wait: Wait): LayerState | undefined {
  if (!wait.request && !wait.spinner && !wait.skeleton) return undefined;
  const standIn = wait.skeleton ? 'The skeleton' : 'The fallback';
  const detail = wait.delay
    ? 'It is too soon to show a wait.'
    : wait.request
      ? `${standIn} shows.`
      : `${standIn} stays for its minimum time.`;
  return { wait, stop: { reason: 'loading', detail } };
}

function failed(error: unknown): Stop {
  const text: unknown = Object(error).message ?? error;
  return { reason: 'error', detail: typeof text === 'string' ? text : '' };
}

const VERDICTS = new Set<unknown>(['allowed', 'forbidden', 'signedOut']);

function ofGuard(guard: Fiber): LayerState {
  const { user, loading, error } = held([guard], 'user') ?? {};
  const verdict = heldBy(guard).find((one) => VERDICTS.has(one));
  const wait = waiting(waitOf(guard, !!loading && !verdict));
  if (wait || verdict === 'allowed') return wait ?? { wait: NO_WAIT };
  const refusal: Stop = user
    ? { reason: 'forbidden', detail: 'The user lacks the role or the permission.' }
    : { reason: 'signed out', detail: 'There is no user.' };
  return { wait: NO_WAIT, stop: error ? failed(error) : refusal };
}

/**
 * What the HOC `name` is doing. `own` is its node and those that it renders around the component.
 * The library's parts are known by their names and by what they hold, which chain.slow.test.ts guards.
 */
export function readState(
  name: string,
  own: [Fiber, ...Fiber[]],
  rendersInner: boolean,
): LayerState {
  const [layer] = own;
  const part = (wanted: string): Fiber | undefined => own.find((one) => nameOf(one) === wanted);
  const [guard, gate, placeholder] = ['Guard', 'Wait', 'Placeholder'].map(part);
  if (guard) return ofGuard(guard);
  if (name === 'withDelay') {
    const stop: Stop = { reason: 'loading', detail: 'The delay is not over.' };
    return rendersInner ? { wait: NO_WAIT } : { wait: { ...NO_WAIT, delay: true }, stop };
  }
  if (placeholder) {
    const isPending = heldBy(placeholder).includes('pending');
    const stop = rendersInner ? undefined : failed(held([placeholder], 'error')?.error);
    return (
      waiting({ ...NO_WAIT, request: isPending, spinner: isPending }) ?? { wait: NO_WAIT, stop }
    );
  }

  const wait = gate
    ? waitOf(gate, !!gate.memoizedProps.loading, !!part('AutoSkeleton')?.memoizedProps.loading)
    : name === 'withSuspense'
      ? NO_WAIT
      : undefined;
  const state = wait && waiting(wait);
  if (state || rendersInner) return state ?? { wait };

  const caught = part('ErrorBoundary')?.stateNode?.state?.caught;
  if (caught) return { stop: failed(Object(caught).error) };
  const { error } =
    name === 'withError' ? layer.memoizedProps : Object(part('AsyncView')?.memoizedProps.states);
  if (error) return { wait, stop: failed(error) };
  if (gate) return { wait, stop: { reason: 'idle', detail: 'The source is not asking.' } };
  return {
    stop: {
      reason: 'left out',
      detail: layer.child ? 'It renders something else.' : 'It renders nothing.',
    },
  };
}
