import type { ReactElement } from 'react';
import '../ui/ui.css';
import './Chart.css';

export interface Month {
  month: string;
  amount: number;
}

export interface ChartProps {
  /** The revenue of each month. */
  revenue: readonly Month[];
}

/** Revenue by month, as columns. */
export function Chart({ revenue }: ChartProps): ReactElement {
  if (revenue.length === 0) return <p className="ui-empty">No revenue yet.</p>;
  const most = Math.max(...revenue.map(({ amount }) => amount), 1);
  return (
    <ol className="ui-chart" aria-label="Revenue by month">
      {revenue.map(({ month, amount }) => (
        <li key={month} aria-label={`${month}: ${amount}`}>
          <span className="ui-chart-column" style={{ height: `${(amount / most) * 100}%` }} />
          {month}
        </li>
      ))}
    </ol>
  );
}
