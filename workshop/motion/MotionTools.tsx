import { useState, type ReactElement, type ReactNode } from 'react';
import { Button, ToggleButton } from 'storybook/internal/components';
import { addons, useStorybookState } from 'storybook/manager-api';
import { notify, request, USUAL_MOTION, type Motion } from '../messages';

const look = { variant: 'ghost', padding: 'small', ariaLabel: false } as const;

function Tools(): ReactElement {
  const [state, setState] = useState({
    playing: true,
    slow: false,
    phase: undefined as Motion['phase'],
    reduced: USUAL_MOTION.reduced,
  });
  function change(changes: Partial<typeof state>): void {
    const { playing, slow, phase, reduced } = { ...state, ...changes };
    setState({ playing, slow, phase, reduced });
    notify(addons.getChannel(), 'motion', { rate: !playing ? 0 : slow ? 0.2 : 1, phase, reduced });
  }
  const { playing, slow, phase, reduced } = state;
  const [pausedAt, setPausedAt] = useState(0);
  async function toggle(): Promise<void> {
    change({ playing: !playing, phase: undefined });
    const now = playing && (await request(addons.getChannel(), 'currentPhase', {}));
    setPausedAt(now && 'phase' in now ? now.phase : 0);
  }

  return (
    <>
      <Button {...look} style={{ width: 48 }} onClick={() => void toggle()}>
        {playing ? 'Pause' : 'Play'}
      </Button>
      <input
        type="range"
        aria-label="Scrub"
        title="Scrub through one cycle"
        min={0}
        max={1}
        step={0.01}
        value={phase ?? pausedAt}
        style={{ flex: '0 1 160px', minWidth: 64, accentColor: 'light-dark(#2347c5, #93adff)' }}
        onChange={({ target }) => change({ playing: false, phase: target.valueAsNumber })}
      />
      <ToggleButton
        {...look}
        tooltip="A fifth of the speed"
        pressed={slow}
        onClick={() => change({ slow: !slow })}
      >
        Slow
      </ToggleButton>
      <ToggleButton
        {...look}
        tooltip="As with prefers-reduced-motion"
        pressed={reduced}
        onClick={() => change({ reduced: !reduced })}
      >
        Reduced
      </ToggleButton>
      <Button
        {...look}
        tooltip="Blocks JavaScript for 2 s"
        onClick={() => notify(addons.getChannel(), 'blockPage')}
      >
        Busy
      </Button>
    </>
  );
}

/** Goes around the preview. Over an indicator it adds a row: play, pause, scrub, slow motion, reduced motion and a busy page. */
export function MotionTools({ children }: { children?: ReactNode }): ReactElement {
  const { storyId, viewMode } = useStorybookState();
  return (
    <div className="workshop-stage">
      {viewMode === 'story' && storyId?.startsWith('indicators-') && (
        <div role="group" aria-label="Motion">
          {/* Each story starts afresh. */}
          <Tools key={storyId} />
        </div>
      )}
      <div>{children}</div>
    </div>
  );
}
