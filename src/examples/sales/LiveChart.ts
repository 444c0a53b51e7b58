'use client';

import { compose } from '../../hocs/core/compose';
import { pure } from '../../hocs/core/pure';
import { withError } from '../../hocs/states/withError';
import { withLoading } from '../../hocs/states/withLoading';
import { Chart } from './Chart';
import { ChartSkeleton } from './ChartSkeleton';
import { revenueData } from './salesData';

/** `Chart` with a query, a loader and an error of its own. */
export const LiveChart = compose(
  revenueData,
  withLoading({ fallback: ChartSkeleton }),
  withError,
  pure,
)(Chart);
