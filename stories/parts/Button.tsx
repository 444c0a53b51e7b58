import type { ReactElement, ReactNode } from 'react';
import '../../src/examples/ui/ui.css';

export interface ButtonProps {
  onClick: () => void;
  children: ReactNode;
}

export function Button({ onClick, children }: ButtonProps): ReactElement {
  return (
    <button type="button" className="ui-button" onClick={() => onClick()}>
      {children}
    </button>
  );
}
