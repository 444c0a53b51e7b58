'use client';

import { compose } from '../../hocs/core/compose';
import { withErrorBoundary } from '../../hocs/states/withErrorBoundary';
import { withLoading } from '../../hocs/states/withLoading';
import { Grid } from './Grid';

/** `Grid` with a loading state. `LoadingGrid.Cell` is there too, with its type. */
export const LoadingGrid = compose(withErrorBoundary, withLoading)(Grid);
