import { forwardRef } from 'react';
import type { IndicatorProps } from '../../src/spinners/Indicator';
import { TextShimmer } from '../../src/spinners/TextShimmer';
import type { NamedIndicator } from '../../workshop/allIndicators';

/** `TextShimmer` as the conformance suites take an indicator. They skip what does not apply to text. */
export const shimmeringWord: NamedIndicator = {
  name: 'TextShimmer',
  Indicator: forwardRef<HTMLSpanElement, IndicatorProps>((props, ref) => (
    <TextShimmer {...props} ref={ref}>
      Wait
    </TextShimmer>
  )),
};
