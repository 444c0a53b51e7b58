import type { WaitReport } from '../../src/waits/inspect/Report';

/** The parts of a wait. They overlap: the delay and the spinner are both during the request. */
export interface Wait {
  request: boolean;
  delay: boolean;
  spinner: boolean;
  /** It stands in place of the spinner. */
  skeleton: boolean;
  /** The answer has come, and the spinner or the skeleton stays. */
  minimum: boolean;
}

export interface Status {
  reason: 'loading' | 'error' | 'empty' | 'forbidden' | 'signed out' | 'idle' | 'left out';
  detail: string;
}

export interface LayerState {
  /** Why the layer does not show what it wraps. */
  stop?: Status;
  /** What it shows as well, while that stays in use. */
  beside?: Status;
  /** Only a layer that times a wait has one. */
  wait?: Wait;
}

const INSTEAD: Record<NonNullable<WaitReport['instead']>, Status> = {
  empty: { reason: 'empty', detail: 'The answer is empty.' },
  idle: { reason: 'idle', detail: 'There is no data, and no request.' },
  forbidden: { reason: 'forbidden', detail: 'The user lacks the role or the permission.' },
  signedOut: { reason: 'signed out', detail: 'There is no user.' },
};

const REASONS: Record<string, string> = {
  slow: 'It is slow.',
  retrying: 'It is trying again.',
  offline: 'It is offline.',
};

function waitOf({ isLoading = false, standIn }: WaitReport): Wait {
  const [spinner, skeleton] = [standIn === 'fallback', standIn === 'skeleton'];
  return {
    request: isLoading,
    delay: isLoading && !standIn,
    spinner,
    skeleton,
    minimum: !isLoading && !!standIn,
  };
}

function loading({ isLoading, standIn, content, reason = '' }: WaitReport): Status {
  const sentences = [
    !standIn
      ? 'It is too soon to show a wait.'
      : `The ${standIn} ${isLoading ? 'shows' : 'stays for its minimum time'}.`,
    content === 'live' && 'The content stays in use.',
    content === 'frozen' &&
      (standIn ? 'The last content is dimmed under it.' : 'The last content stays.'),
    standIn && REASONS[reason],
  ];
  return { reason: 'loading', detail: sentences.filter(Boolean).join(' ') };
}

function failed(error: unknown): Status {
  const text: unknown = Object(error).message ?? error;
  return { reason: 'error', detail: typeof text === 'string' ? text : '' };
}

/** What a layer is doing, from its report, if it has one, and from whether what it wraps is mounted. */
export function readState(report: WaitReport | undefined, rendersInner: boolean): LayerState {
  if (!report)
    return rendersInner
      ? {}
      : { stop: { reason: 'left out', detail: 'It renders something else, or nothing.' } };
  const { isLoading, standIn, content, failure, instead } = report;
  const wait = isLoading === undefined ? undefined : waitOf(report);
  if (isLoading || standIn)
    return { wait, [content === 'live' ? 'beside' : 'stop']: loading(report) };
  if (failure) {
    // A layer that only shows errors says nothing of the content.
    const isBeside = wait ? !!content : rendersInner;
    return { wait, [isBeside ? 'beside' : 'stop']: failed(failure.error) };
  }
  return { wait, stop: instead ? INSTEAD[instead] : rendersInner ? undefined : INSTEAD.idle };
}
