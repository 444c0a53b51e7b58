import type { ReactElement } from 'react';
import { Skeleton } from '../../spinners/Skeleton';
import '../ui/ui.css';
import './Chart.css';

/** A hand-made skeleton for `Chart`. Use this approach for a canvas, which `withSkeleton` draws as one block. */
export function ChartSkeleton(): ReactElement {
  return (
    <div className="ui-chart" role="progressbar" aria-label="Loading the chart">
      {[45, 60, 50, 75, 65, 90].map((height) => (
        <div key={height}>
          <Skeleton shape="block" height={`${height}%`} radius={5} />
          <Skeleton width="60%" />
        </div>
      ))}
    </div>
  );
}
