import type { ReactElement } from 'react';
import '../ui/ui.css';

export interface SummaryProps {
  /** The totals so far. */
  summary: { orders: number; customers: number };
}

/** Two headline figures. */
export function Summary({ summary: { orders, customers } }: SummaryProps): ReactElement {
  return (
    <dl className="ui-line ui-list">
      {Object.entries({ Orders: orders, Customers: customers }).map(([name, figure]) => (
        <div key={name} className="ui-grow">
          <dt className="ui-muted">{name}</dt>
          <dd className="ui-figure">{figure.toLocaleString('en')}</dd>
        </div>
      ))}
    </dl>
  );
}
