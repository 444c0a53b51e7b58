import { useLayoutEffect, useState, type ReactElement, type ReactNode } from 'react';
import { flushSync } from 'react-dom';
import { FORCE_RE_RENDER, STORY_RENDER_PHASE_CHANGED } from 'storybook/internal/core-events';
import { addons } from 'storybook/preview-api';
import { useLatest } from '../../src/waits/core/useLatest';
import { ForceState, type ForcedState } from '../../src/waits/inspect/ForceState';
import { modeIn } from '../brand/Brand.ts';
import { Watched, type WatchedProps } from '../chain/Watched';
import { Frame } from '../Frame';
import { STATE_TITLES } from './stateModes';
import { useGlobals } from './useGlobals';
import './InState.css';

const STATES = Object.keys(STATE_TITLES) as ForcedState[];
const NO_COPIES = 'A story that calls mount() shows one state at a time';

/** Any other story is a team's own. */
const OUR_SECTIONS = /^(Tokens|Indicators|Waits|HOCs|Examples)(\/|$)/;

/** For each story that is on screen, what to call when its play function has ended. */
const onPlayed = new Map<string, () => void>();

/** An `afterEach` for every story. */
export function endPlay({ id }: { id: string }): void {
  onPlayed.get(id)?.();
}

interface InStateProps {
  context: WatchedProps['context'] & {
    title: string;
    playFunction?: unknown;
    usesMount?: boolean;
    globals: { theme?: unknown; state?: unknown; dir?: unknown };
  };
  children: ReactNode;
}

/** Puts a story in its frame, in the state that the toolbar names. A play function needs the story as it is, so that runs first. */
export function InState({ context, children }: InStateProps): ReactElement {
  const { id, title, viewMode, playFunction, usesMount } = context;
  const globals = useGlobals(context);
  // Once the play function has ended, the context that the story had then.
  const [played, setPlayed] = useState<object>();
  const isPlaying = viewMode === 'story' && !!playFunction && !played;
  const latest = useLatest(context);
  const asked = STATES.find((one) => one === globals.state);
  useLayoutEffect(() => {
    if (!isPlaying) return undefined;
    // Axe and snapshots come next, and have to see the state.
    const end = (): void => flushSync(() => setPlayed(latest.current));
    const endIfFailed = (change: { storyId: string; newPhase: string }): void => {
      if (change.storyId === id && change.newPhase === 'errored') end();
    };
    onPlayed.set(id, end);
    addons.getChannel().on(STORY_RENDER_PHASE_CHANGED, endIfFailed);
    return () => {
      onPlayed.delete(id);
      addons.getChannel().off(STORY_RENDER_PHASE_CHANGED, endIfFailed);
    };
  }, [id, isPlaying, latest]);

  // A story's decorators only work in a render that Storybook has started, so the copies wait for the next.
  const wantsAll = globals.state === 'all' && !usesMount;
  const showsAll = wantsAll && !isPlaying && played !== context;
  const isCopyDue = wantsAll && played === context;
  useLayoutEffect(() => {
    if (isCopyDue) addons.getChannel().emit(FORCE_RE_RENDER);
  }, [isCopyDue]);

  const look = {
    theme: modeIn(globals),
    dir: globals.dir === 'rtl' ? 'rtl' : 'ltr',
    isPlain: !OUR_SECTIONS.test(title),
  } as const;
  const caption = showsAll
    ? 'As it is'
    : globals.state === 'all' && usesMount
      ? NO_COPIES
      : undefined;
  // The first frame is always the same instance, so that it keeps what was typed.
  return (
    <Watched context={context}>
      <Frame {...look} caption={caption}>
        <ForceState state={isPlaying ? undefined : asked}>{children}</ForceState>
      </Frame>
      {(showsAll ? STATES : []).map((state) => (
        <Frame key={state} {...look} caption={STATE_TITLES[state]}>
          <ForceState state={state}>{children}</ForceState>
        </Frame>
      ))}
    </Watched>
  );
}
