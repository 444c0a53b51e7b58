import type { ReactElement, ReactNode } from 'react';
import '../ui/ui.css';

export interface GridProps {
  /** How many columns there are. */
  columns: number;
  /** The cells. */
  children?: ReactNode;
}

/** Equal columns, to be filled with `Grid.Cell`. */
export function Grid({ columns, children }: GridProps): ReactElement {
  return (
    <div style={{ display: 'grid', gap: 8, gridTemplateColumns: `repeat(${columns}, 1fr)` }}>
      {children}
    </div>
  );
}

Grid.Cell = function Cell({ children }: { children: ReactNode }): ReactElement {
  return <div className="ui-panel">{children}</div>;
};
