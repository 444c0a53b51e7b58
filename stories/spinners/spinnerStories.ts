import type { ComponentType, ReactElement } from 'react';
import type { IndicatorProps } from '../../src/spinners/Indicator';
import type { Setting } from '../../workshop/docs/Reference.ts';
import {
  expectAnimated,
  filmstrip,
  forcedColors,
  indicatorControls,
  reducedMotion,
  sizes,
  variants,
  withCode,
  workshop,
} from './indicatorStories';

interface Rendered<Props> {
  render: (args: Props) => ReactElement;
}

interface SpinnerStories<Props> {
  meta: {
    parameters: object;
    args: { size: number };
    argTypes: object;
    play: typeof expectAnimated;
  };
  playground: (args: Partial<Props>) => { args: Partial<Props>; parameters: object };
  sizes: Rendered<Props>;
  variants: (entries: Record<string, Partial<Props>>) => Rendered<Props>;
  filmstrip: Rendered<Props>;
  reducedMotion: { parameters: object };
  forcedColours: { parameters: object };
}

/**
 * The usual stories of a spinner. Its own file still has to export each, since Storybook lists
 * stories without running them. `controls` has the sliders for the props that only this one has.
 */
export function spinnerStories<Props extends IndicatorProps>(
  name: string,
  Spinner: ComponentType<Props>,
  props: Setting[],
  controls: Partial<Record<keyof NoInfer<Props>, object>>,
): SpinnerStories<Props> {
  return {
    meta: {
      parameters: workshop(name, Spinner, props),
      args: { size: 64 },
      argTypes: { ...indicatorControls, ...controls },
      play: expectAnimated,
    },
    playground: (args) => ({
      args: { size: 120, ...args, decorative: false, label: 'Loading', paused: false },
      parameters: withCode,
    }),
    sizes: { render: sizes(Spinner) },
    variants: (entries) => ({ render: variants(Spinner, entries) }),
    filmstrip: { render: filmstrip(Spinner) },
    reducedMotion: { parameters: reducedMotion },
    forcedColours: { parameters: forcedColors },
  };
}
