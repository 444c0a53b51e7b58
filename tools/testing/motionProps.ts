/** For each indicator, the props that change how it is animated. None of them may make it freeze. */
export const motionProps: Record<string, object[]> = {
  ArcSpinner: [{ duration: 500, thickness: 30 }],
  BarsSpinner: [{ count: 6 }],
  DotsSpinner: [{ count: 2 }],
  PulseSpinner: [{ coreSize: 0 }],
  RingSpinner: [
    { keySplinesOut: '0.1 0.7 0.4 1' },
    { keySplinesIn: '0.9 0.1 0.7 0.5', opacityAnimationDelay: 0 },
    { ringsRadiusMin: 20 },
    { size: 50 },
  ],
  Skeleton: [{ lines: 2 }, { shape: 'circle' }, { shape: 'block', size: undefined, width: 48 }],
  SpokesSpinner: [{ count: 5 }, { count: 13, duration: 2000 }],
  WheelSpinner: [{ dashCount: 7, arcLead: -300 }],
};
