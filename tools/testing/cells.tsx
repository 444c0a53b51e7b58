import type { ReactElement, ReactNode } from 'react';
import type { StageOptions } from './stage.tsx';

export const CELL = 64;

const blackInk: Record<string, string> = {
  '--meanwhile-ring-background': 'transparent',
  '--meanwhile-color': 'black',
};

/** Square cells in a row. */
export const cells = (contents: ReactNode[], side = CELL): ReactElement => (
  <div style={{ display: 'flex', ...blackInk }}>
    {contents.map((content, index) => (
      <div
        key={index}
        className="cell"
        style={{
          flex: 'none',
          boxSizing: 'border-box',
          width: side,
          height: side,
          padding: 4,
          display: 'flex',
        }}
      >
        {content}
      </div>
    ))}
  </div>
);

/** A viewport that holds just that row. */
export const row = (count: number, side = CELL): StageOptions => ({
  viewport: { width: count * side, height: side },
});
