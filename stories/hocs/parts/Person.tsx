import type { ReactElement, ReactNode } from 'react';
import { Avatar } from '../../../src/examples/ui/Avatar';

export interface PersonProps {
  /** The first line of the card. */
  name: string;
  /** The second line of the card. */
  detail: string;
  /** What goes at the end of the line. */
  children?: ReactNode;
}

export function Person({ name, detail, children }: PersonProps): ReactElement {
  return (
    <div className="ui-panel">
      <div className="ui-line">
        <Avatar name={name} />
        <div className="ui-grow">
          {name}
          <p className="ui-muted">{detail}</p>
        </div>
        {children}
      </div>
    </div>
  );
}
