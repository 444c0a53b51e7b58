import type { ReactElement, ReactNode } from 'react';
import '../../../src/examples/ui/ui.css';

export interface MeterProps {
  /** What the bar measures. */
  caption: string;
  /** From 0 to 100. */
  percent: number;
  /** What goes under the bar. */
  children?: ReactNode;
}

export function Meter({ caption, percent, children }: MeterProps): ReactElement {
  const background = `linear-gradient(90deg, var(--ui-accent) ${percent}%, var(--ui-border) 0)`;
  return (
    <div className="ui-panel">
      <div className="ui-line">
        <span className="ui-grow">{caption}</span>
        <span className="ui-badge">{percent}%</span>
      </div>
      <div style={{ height: 8, borderRadius: 4, background }} />
      {children}
    </div>
  );
}
