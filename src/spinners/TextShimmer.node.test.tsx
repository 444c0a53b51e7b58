// What TextShimmer owes as text. The conformance suites have what it owes as an indicator.
import { expect, test } from 'vitest';
import { contrast } from '../../workshop/brand/contrast.ts';
import { centroid, difference, ink, shoot, type Picture } from '../../tools/testing/pixels.ts';
import { stage } from '../../tools/testing/stage.tsx';
import { themes } from '../hocs/theme/themes';
import { TextShimmer } from './TextShimmer';

const open = stage();
const TEXT = 'Reading <the> report & writing a summary';

test('wraps as plain text does, and is read, selected and found once', async () => {
  const page = await open(
    <div style={{ width: 110 }}>
      <p>
        <TextShimmer>{TEXT}</TextShimmer>
      </p>
      <p aria-hidden inert>
        {TEXT}
      </p>
    </div>,
  );
  const [ours, plain] = await page
    .locator('p')
    .evaluateAll((all) => all.map((p) => p.clientHeight));
  expect(plain).toBeGreaterThan(50);
  expect(ours).toBe(plain);
  expect(await page.locator('body').ariaSnapshot()).toBe(`- paragraph: ${TEXT}`);
  const seen = await page.evaluate(() => {
    let found = 0;
    while (found < 9 && Reflect.get(window, 'find').call(window, 'summary')) found++;
    getSelection()!.selectAllChildren(document.querySelector('p')!);
    return { found, selected: getSelection()!.toString().trim() };
  });
  expect(seen).toEqual({ found: 1, selected: TEXT });
});

test('sits on the baseline of its line', async () => {
  const line = (middle: React.ReactNode) => open(<p style={{ margin: 0 }}>A {middle} B</p>);
  const [ours, plain] = [
    await line(
      <TextShimmer faintColor="black" phase={0}>
        word
      </TextShimmer>,
    ),
    await line('word'),
  ];
  expect(centroid(await shoot(ours))[1]).toBeCloseTo(centroid(await shoot(plain))[1], 0);
});

const PHASES = Array.from({ length: 10 }, (_, step) => step / 10);

/** The colours in the middle of a stem, from a letter that is nearly all stem. */
function stems({ data, width, height }: Picture) {
  return PHASES.map((_, row) => {
    const at = 4 * (Math.round((row + 0.5) * (height / PHASES.length)) * width + 20);
    return `#${data.subarray(at, at + 3).toString('hex')}`;
  });
}

const pages = [
  ...Object.values(themes).flatMap(({ colors }) =>
    [colors.text, colors.textMuted, colors.accent].flatMap((color) =>
      [colors.background, colors.surface, colors.surfaceMuted].map((background) => ({
        color,
        background,
      })),
    ),
  ),
  { color: '#000000', background: '#ffffff' },
  { color: '#767676', background: '#ffffff' },
  { color: '#ffffff', background: '#333333' },
];

test.each(pages)(
  'in $color on $background, is never under 4.5:1, and visibly brightens',
  async (style) => {
    const page = await open(
      <div style={{ ...style, font: '900 80px/60px sans-serif' }}>
        {PHASES.map((phase) => (
          <TextShimmer
            key={phase}
            phase={phase}
            style={{ display: 'block', width: 'fit-content', marginLeft: 9 }}
          >
            l
          </TextShimmer>
        ))}
      </div>,
      { viewport: { width: 40, height: 600 } },
    );
    const ratios = stems(await shoot(page)).map((colour) => contrast(colour, style.background));
    expect(Math.min(...ratios)).toBeGreaterThanOrEqual(4.5);
    expect(Math.max(...ratios) / Math.min(...ratios)).toBeGreaterThan(1.5);
  },
);

test.each([
  ['ltr', 1],
  ['rtl', -1],
])('the light travels with the reading, in %s', async (dir, way) => {
  const place = async (phase: number) => {
    const shimmer = (
      <TextShimmer faintColor="transparent" phase={phase}>
        oooooooooo
      </TextShimmer>
    );
    const picture = await shoot(await open(<p dir={dir}>{shimmer}</p>));
    expect(ink(picture)).toBeGreaterThan(0);
    return way * centroid(picture)[0];
  };
  const places = [await place(0.2), await place(0.4), await place(0.6), await place(0.8)];
  expect(places).toEqual(places.toSorted((a, b) => a - b));
});

test('in a parent that truncates, it ends in an ellipsis as plain text does', async () => {
  const style = {
    width: 100,
    margin: 0,
    overflow: 'hidden',
    textOverflow: 'ellipsis',
    whiteSpace: 'nowrap',
  } as const;
  const draw = async (text: React.ReactNode) => shoot(await open(<p style={style}>{text}</p>));
  const [ours, plain] = [
    await draw(
      <TextShimmer faintColor="black" brightColor="transparent">
        {TEXT}
      </TextShimmer>,
    ),
    await draw(TEXT),
  ];
  expect(difference(ours, plain) / ink(plain)).toBeLessThan(0.02);
});

test("under Chrome's translator, only the translation is drawn", async () => {
  const translated = async (original: string) => {
    const page = await open(<TextShimmer phase={0.4}>{original}</TextShimmer>);
    await page
      .locator('.meanwhile-shimmer > span')
      .evaluate(({ firstChild }) =>
        firstChild!.replaceWith(
          Object.assign(document.createElement('font'), { textContent: 'Denke nach' }),
        ),
      );
    return shoot(page);
  };
  const [one, other] = [await translated('Thinking'), await translated('Working')];
  expect([ink(one) > 0, difference(one, other)]).toEqual([true, 0]);
});
