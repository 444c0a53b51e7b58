// How every indicator is drawn in one pose, checked on the pixels of server-rendered pages.
import { describe, expect, test } from 'vitest';
import { CELL, cells, row } from '../../tools/testing/cells.tsx';
import { crop, difference, ink, mirror, shoot } from '../../tools/testing/pixels.ts';
import { shimmeringWord } from '../../tools/testing/shimmeringWord.tsx';
import { stage } from '../../tools/testing/stage.tsx';
import { readsAlongALine, wobble } from '../../tools/testing/wobble.tsx';
import { allIndicators } from '../../workshop/allIndicators';
import { documentedProps } from '../../workshop/controls/documentedProps';
import { createAnimationHold } from '../../review/src/motion/createAnimationHold.ts';
import { WheelSpinner } from './WheelSpinner';

const open = stage();

test('the check for wobble fails a wheel whose axle is half a pixel off', async () => {
  const css = '.meanwhile-wheel > span { transform-origin: calc(50% + 0.5px) 50% !important }';
  expect(await wobble(open, WheelSpinner, 1, { css })).toBeGreaterThan(0.6);
});

describe.each([...allIndicators, shimmeringWord])('$name', ({ name, Indicator }) => {
  const isText = name === shimmeringWord.name;
  const isLinear = readsAlongALine(name);
  const still = <Indicator size={48} phase={0.3} />;

  test('draws the same with the defaults that its docs state as with none', async () => {
    const draw = async (props: object) => {
      const page = await open(
        <div style={{ width: 100 }}>
          <Indicator {...props} />
        </div>,
      );
      await page.evaluate(`(${createAnimationHold.toString()})()()`);
      return shoot(page);
    };
    const [stated, none] = [await draw(documentedProps(name)), await draw({})];
    expect(difference(stated, none) / ink(none)).toBeLessThan(0.02);
  });

  test('is drawn the same beside another colour, under a <base>', async () => {
    const [red, blue] = ['red', 'blue'].map((color) => (
      <Indicator key={color} size={48} phase={0.3} color={color} />
    ));
    const head = <base href="/some/where/" />;
    const both = await shoot(await open(cells([red, blue]), { head, ...row(2) }));
    for (const [index, spinner] of [red, blue].entries()) {
      const alone = await shoot(await open(cells([spinner]), row(1)));
      expect(ink(alone)).toBeGreaterThan(0);
      expect(difference(crop(both, index * CELL, 0, CELL, CELL), alone) / ink(alone)).toBeLessThan(
        0.001,
      );
    }
  });

  test.skipIf(isText)('takes a colour from var() in every part', async () => {
    const head = <style>{':root { --brand: #f00 }'}</style>;
    const picture = await shoot(
      await open(cells([<Indicator key={0} size={48} phase={0.3} color="var(--brand)" />]), {
        head,
      }),
    );
    expect(ink(picture)).toBeGreaterThan(0);
    // On white, anything drawn in another colour than pure red takes some red away.
    expect(Math.min(...picture.data.filter((_, at) => at % 4 === 0))).toBeGreaterThan(252);
  });

  test.skipIf(isText)('keeps its centre at odd sizes', async () => {
    expect(
      await wobble(open, Indicator, 1, { axes: isLinear ? [1] : [0, 1] }),
      'How far it wobbles, in px. Give a rotating part an even size, as ArcSpinner.css does',
    ).toBeLessThan(0.4);
  });

  test.skipIf(isText)(
    'right to left, mirrors if it reads along a line, and otherwise stays as it is',
    async () => {
      const draw = async (dir: string) =>
        shoot(await open(<div dir={dir}>{cells([still])}</div>, row(1)));
      const [ltr, rtl] = [await draw('ltr'), await draw('rtl')];
      const drawn = crop(ltr, 4, 4, 48, 48);
      const expected = isLinear ? mirror(drawn) : drawn;
      // Parts that snap to pixels may land one further over.
      const gaps = [-1, 0, 1].map((shift) =>
        difference(crop(rtl, CELL - 52 + shift, 4, 48, 48), expected),
      );
      expect(Math.min(...gaps) / ink(ltr)).toBeLessThan(0.03);
    },
  );

  test.each(['light', 'dark'] as const)('shows in %s forced colours', async (colorScheme) => {
    const usual = await shoot(await open(cells([still])));
    // The worst colour for this palette: that of its background.
    const color = colorScheme === 'dark' ? 'black' : 'white';
    const page = await open(
      cells([<Indicator key={0} size={48} phase={0.3} color={color} decorative={false} />]),
      { forcedColors: 'active', colorScheme },
    );
    expect(ink(await shoot(page)) / ink(usual)).toBeGreaterThan(0.8);
    expect(await page.getByRole('progressbar', { name: 'Loading' }).count()).toBe(isText ? 0 : 1);
  });

  test('shows in print, where backgrounds are left out', async () => {
    const page = await open(cells([still]));
    const onScreen = await shoot(page);
    await page.emulateMedia({ media: 'print' });
    expect(difference(await shoot(page), onScreen)).toBe(0);
    const adjust = await page
      .locator('.meanwhile-indicator, .meanwhile-indicator *')
      .evaluateAll((parts) => parts.map((part) => getComputedStyle(part).printColorAdjust));
    expect(new Set(adjust)).toEqual(new Set(['exact']));
  });
});
