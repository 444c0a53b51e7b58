'use client';

import { compose } from '../../hocs/core/compose';
import { pure } from '../../hocs/core/pure';
import { withError } from '../../hocs/states/withError';
import { withLoading } from '../../hocs/states/withLoading';
import { screenData } from './salesData';
import { SalesScreen } from './SalesScreen';

/** One query, one spinner and one error. The screen comes whole, as late as its slowest part. */
export const IntegratedScreen = compose(screenData, withLoading, withError, pure)(SalesScreen);
