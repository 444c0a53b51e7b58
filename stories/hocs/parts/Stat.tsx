import type { ReactElement, ReactNode } from 'react';
import '../../../src/examples/ui/ui.css';

export interface StatProps {
  /** What the figure stands for. */
  caption: string;
  /** The figure. */
  value: string | number;
  /** What goes beside the figure. */
  children?: ReactNode;
}

export function Stat({ caption, value, children }: StatProps): ReactElement {
  return (
    <div className="ui-panel">
      <div className="ui-line">
        <div className="ui-grow">
          <p className="ui-muted">{caption}</p>
          <p className="ui-figure">{value}</p>
        </div>
        {children}
      </div>
    </div>
  );
}
