import type { ReactElement, ReactNode } from 'react';
import './ui.css';

export interface PanelProps {
  /** The heading. */
  title: string;
  /** What goes opposite the heading. */
  aside?: ReactNode;
  /** The content. */
  children?: ReactNode;
}

/** A titled card. It goes around a chain, so that the title stays while the content loads or fails. */
export function Panel({ title, aside, children }: PanelProps): ReactElement {
  return (
    <div className="ui-panel">
      <div className="ui-line">
        <h2 className="ui-title ui-grow">{title}</h2>
        {aside}
      </div>
      {children}
    </div>
  );
}
