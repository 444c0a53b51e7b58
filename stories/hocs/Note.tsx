import type { ReactElement, ReactNode } from 'react';
import { Panel } from '../../src/examples/ui/Panel';

export interface NoteProps {
  /** The heading of the wrapped component. */
  title: string;
  /** The text of the wrapped component. */
  text: string;
}

/** The component that most demos wrap. */
export function Note({ title, text }: NoteProps): ReactElement {
  return (
    <Panel title={title}>
      <p className="ui-muted">{text}</p>
    </Panel>
  );
}

export const noteArgs: NoteProps = { title: 'Sample note', text: 'Ready when you are.' };

export function Button({
  onClick,
  children,
}: {
  onClick: () => void;
  children: ReactNode;
}): ReactElement {
  return (
    <button type="button" className="ui-button" onClick={() => onClick()}>
      {children}
    </button>
  );
}

export type TitleProps = Pick<NoteProps, 'title'>;
