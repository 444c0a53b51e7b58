import type { ReactElement } from 'react';
import './Spinner.css';

export function Spinner(): ReactElement {
  return (
    <span className="spinner" role="progressbar" aria-label="Loading">
      <span className="arc" />
      <span className="dot" />
    </span>
  );
}
