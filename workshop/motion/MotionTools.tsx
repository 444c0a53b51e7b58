import { useState, type ReactElement } from 'react';
import { Button, ToggleButton } from 'storybook/internal/components';
import { addons, useStorybookState } from 'storybook/manager-api';
import { BUSY, MOTION, USUAL_MOTION, type Motion } from '../messages';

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
    addons
      .getChannel()
      .emit(MOTION, { rate: !playing ? 0 : slow ? 0.2 : 1, phase, reduced } satisfies Motion);
  }
  const { playing, slow, phase, reduced } = state;

  return (
    <>
      <Button
        {...look}
        style={{ width: 48 }}
        onClick={() => change({ playing: !playing, phase: undefined })}
      >
        {playing ? 'Pause' : 'Play'}
      </Button>
      <input
        type="range"
        aria-label="Scrub"
        title="Scrub through one cycle"
        max={1}
        step={0.01}
        value={phase ?? 0}
        style={{ width: 64, accentColor: 'light-dark(#2347c5, #93adff)' }}
        onChange={({ target }) => change({ playing: false, phase: target.valueAsNumber })}
        // The toolbar would take the arrow keys to move to the next tool.
        onKeyDownCapture={(event) => event.key.startsWith('Arrow') && event.stopPropagation()}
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
        onClick={() => addons.getChannel().emit(BUSY)}
      >
        Busy
      </Button>
    </>
  );
}

/** Play, pause, scrub, slow motion, reduced motion and a busy page. Each story starts afresh. */
export function MotionTools(): ReactElement {
  return <Tools key={useStorybookState().storyId} />;
}
