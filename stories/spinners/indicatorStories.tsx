// What the stories of all indicators have in common.
import type { ComponentType, ReactElement } from 'react';
import { expect, within } from 'storybook/test';
import type { Args } from '../../workshop/messages';
import { indicatorsByName, type IndicatorInfo } from '../../workshop/indicatorsByName';
import type { IndicatorProps } from '../../src/spinners/Indicator';
import { colour, range } from '../parts/controls';
import { Row, Specimen } from '../parts/layout';
import { toFields } from '../../workshop/controls/toFields';
import type { Setting } from '../../workshop/docs/Reference.ts';

export const indicatorControls = {
  size: range(12, 320),
  color: colour,
  duration: range(100, 5000, 50),
  phase: range(0, 1, 0.01),
};

/**
 * Gives a story grouped controls and the "Use it" panel, and room for it by dropping tools that say little about an indicator.
 * `props` come from importing the indicator's file with `?props`.
 */
export function workshop(
  name: string,
  Indicator: IndicatorInfo['Indicator'],
  props: Setting[],
): object {
  const fields = toFields(props);
  indicatorsByName.set(name, { name, Indicator, fields });
  return {
    indicator: name,
    fields,
    actions: { disable: true },
    interactions: { disable: true },
    viewport: { disable: true },
    // An indicator has no end, and a filmstrip has to stay at its phases.
    chromatic: { pauseAnimationAtEnd: false },
  };
}

async function jsxOf(
  _: string,
  { args, parameters }: { args: Args; parameters: { indicator: string } },
): Promise<string> {
  const { handoff } = await import('../../workshop/handoff/handoff');
  const subject = indicatorsByName.get(parameters.indicator);
  return subject ? handoff(subject, args).jsx : '';
}

/** The parameters that put the JSX of "Use it" under a story on its docs page. */
export const withCode: object = {
  docs: { canvas: { sourceState: 'shown' }, source: { type: 'code', transform: jsxOf } },
};

interface Context {
  canvasElement: HTMLElement;
}

/** The story's indicators are drawn, and animated. */
export async function expectAnimated({ canvasElement }: Context): Promise<void> {
  const indicators = [...canvasElement.querySelectorAll('.meanwhile-indicator')];
  await expect(indicators).not.toEqual([]);
  for (const indicator of indicators) {
    await expect(indicator).toBeVisible();
  }
  await expect(indicators[0]?.getAnimations({ subtree: true })).not.toEqual([]);
}

export const progress = {
  '0%': { value: 0 },
  '25%': { value: 25 },
  '2 of 3': { value: 2, max: 3 },
  Done: { value: 100 },
};

/** Screen readers get each of the figures in `progress`. */
export async function expectProgress({ canvasElement }: Context): Promise<void> {
  const values = within(canvasElement)
    .getAllByRole('progressbar')
    .map((one) => `${one.ariaValueNow}/${one.ariaValueMax}`);
  await expect(values).toEqual(['0/100', '25/100', '2/3', '100/100']);
}

/** One specimen for each entry, with those props over the story's args. */
export function variants<Props extends object>(
  Indicator: ComponentType<Props>,
  entries: Record<string, Partial<NoInfer<Props>>>,
): (args: NoInfer<Props>) => ReactElement {
  return (args) => (
    <Row>
      {Object.entries(entries).map(([caption, props]) => (
        <Specimen key={caption} caption={caption}>
          <Indicator {...args} {...props} />
        </Specimen>
      ))}
    </Row>
  );
}

export function sizes<Props extends IndicatorProps>(
  Indicator: ComponentType<Props>,
): (args: NoInfer<Props>) => ReactElement {
  return (args) => (
    <Row>
      {[12, 16, 24, 40, 64, 200].map((size) => (
        <Specimen key={size} caption={`${size} px`}>
          <Indicator {...args} size={size} />
        </Specimen>
      ))}
    </Row>
  );
}

/** Twelve evenly spaced phases of one cycle: motion that a still picture can hold. */
export function filmstrip<Props extends IndicatorProps>(
  Indicator: ComponentType<Props>,
): (args: NoInfer<Props>) => ReactElement {
  return (args) => (
    <Row style={{ display: 'grid', gridTemplateColumns: 'repeat(6, auto)' }}>
      {Array.from({ length: 12 }, (_, step) => (
        <Specimen key={step} caption={(step / 12).toFixed(2)}>
          <Indicator {...args} phase={step / 12} />
        </Specimen>
      ))}
    </Row>
  );
}

const emulated = (story: string): object => ({
  description: {
    story: `${story} Visual review emulates the setting.`,
  },
});

export const reducedMotion = {
  chromatic: { prefersReducedMotion: 'reduce' },
  docs: emulated(
    "Under reduced motion it stands still and breathes slowly in opacity. To see it, press Reduced in the story's toolbar.",
  ),
};

export const forcedColors = {
  chromatic: { forcedColors: 'active' },
  docs: emulated(
    'Under forced colours it takes the colour of text. To see it, turn on a contrast theme in your system.',
  ),
};
