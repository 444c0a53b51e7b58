'use client';

import { compose } from '../../hocs/core/compose';
import { pure } from '../../hocs/core/pure';
import { withError } from '../../hocs/states/withError';
import { withSkeleton } from '../../hocs/states/withSkeleton';
import { samples, screenData } from './salesData';
import { SalesScreen } from './SalesScreen';

/** One query, with one loading and one error state. The screen appears when its slowest part has loaded. */
export const IntegratedScreen = compose(
  screenData,
  withSkeleton({ sample: samples }),
  withError,
  pure,
)(SalesScreen);
