'use client';

import { compose } from '../../hocs/core/compose';
import { withHandlers } from '../../hocs/props/withHandlers';
import { withState, type SetState } from '../../hocs/props/withState';
import { Counter } from './Counter';

interface Counting {
  /** How much one click adds or takes away. */
  step: number;
  setCount: SetState<number>;
}

/** `Counter` with a count of its own. */
export const StatefulCounter = compose(
  withState('count', 'setCount', 0),
  withHandlers({
    increment:
      ({ setCount, step }: Counting) =>
      () =>
        setCount((count) => count + step),
    decrement:
      ({ setCount, step }) =>
      () =>
        setCount((count) => count - step),
  }),
)(Counter);
