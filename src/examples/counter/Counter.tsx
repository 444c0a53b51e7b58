import type { ReactElement } from 'react';
import '../ui/ui.css';

export interface CounterProps {
  /** What is being counted. */
  label: string;
  /** The count. */
  count: number;
  /** Called for the plus button. */
  increment: () => void;
  /** Called for the minus button. */
  decrement: () => void;
}

/** A number between two buttons. It keeps no state. */
export function Counter({ label, count, increment, decrement }: CounterProps): ReactElement {
  return (
    <div className="ui-line">
      <span className="ui-grow">{label}</span>
      <button type="button" className="ui-button" aria-label="Fewer" onClick={decrement}>
        −
      </button>
      <output className="ui-figure" aria-label={label}>
        {count}
      </output>
      <button type="button" className="ui-button" aria-label="More" onClick={increment}>
        +
      </button>
    </div>
  );
}
