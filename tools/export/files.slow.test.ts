// Each file is played by something that is not ours, beside the live indicator.
import type { Page } from 'playwright';
import { describe, expect, test } from 'vitest';
import type { Args } from '../../workshop/messages.ts';
import { allIndicators } from '../../workshop/allIndicators';
import { documentedProps } from '../../workshop/controls/documentedProps';
import { builtStorybook } from '../testing/builtStorybook.ts';
import { crop, difference, ink, shoot, type Picture } from '../testing/pixels.ts';
import { testBrowser } from '../testing/testBrowser.ts';
import { framesDuring } from '../testing/framesDuring.ts';
import { setArgs } from '../testing/storyArgs.ts';
import { findRlottie, skottie, thorVg } from './lottiePlayers.ts';
import { openExporter } from './openExporter.ts';
import { live, openRow, PAGE, players, rendered, type Row } from './players.ts';

const { url } = await builtStorybook();
const newPage = testBrowser();
const [SIDE, CELL] = [200, 210];
const PHASES = [0, 1, 2, 3, 4, 5, 6, 7].map((step) => (step + 0.3) / 8);

const DIFFERENT: Record<string, Args> = {
  RingSpinner: {
    duration: 1700,
    backgroundColor: 'oklch(0.9 0.08 90)',
    ring1Color: 'var(--meanwhile-danger)',
    ring2Color: 'currentColor',
    ringsRadiusMin: 14,
    ringsStrokeWidth: 8,
    keySplinesOut: '0.1 0.7 0.3 1',
    opacityAnimationDelay: 100,
  },
  WheelSpinner: {
    duration: '0.9s',
    dashCount: 9,
    dashWidth: 9,
    dashLength: 14,
    arcColor: 'var(--meanwhile-success)',
    arcAngle: 100,
    arcRadius: 22,
    arcStrokeWidth: 8,
    opacities: [0.1, 1],
  },
  ArcSpinner: {
    duration: 'var(--meanwhile-duration-fast)',
    thickness: 24,
    trackOpacity: 0.5,
    color: 'oklch(0.6 0.2 20 / 0.8)',
  },
  SpokesSpinner: { duration: 1300, count: 13, thickness: 6, color: 'var(--meanwhile-accent)' },
  DotsSpinner: { duration: 700, count: 5, color: 'teal' },
  BarsSpinner: { duration: 1450, count: 6, color: 'color-mix(in srgb, currentColor, red)' },
  PulseSpinner: { duration: 950, coreSize: 55, color: '#c2262e' },
  ProgressBar: { duration: 750, height: 28, trackOpacity: 0.4, color: 'var(--meanwhile-accent)' },
};

const rowOf = (page: Page): Row => ({ page, cell: CELL });
const openPage = () => newPage({ viewport: { width: 8 * CELL, height: CELL } });

const play = async (format: keyof typeof players, file: Buffer, times: number[]) =>
  players[format](await openRow(await openPage(), url, CELL), file, times);

async function openIndicator(name: string, props: Args) {
  const page = await openPage();
  const exporter = await openExporter(page, url, name, 'light');
  const args = { [name === 'ProgressBar' ? 'width' : 'size']: SIDE, ...props };
  await setArgs(page, {
    ...Object.fromEntries(exporter.props.map((prop) => [prop, undefined])),
    ...args,
  });
  return { page, args, exporter };
}

/** The summed difference of each phase over its ink, which is all that is not the indicator's own ground. */
function errors(wanted: Picture[], played: Picture[]): number[] {
  return wanted.map((picture, at) => {
    const own = crop(picture, 5, 5, SIDE, SIDE);
    // A ring has a ground of its own, and counting that as ink would hide any error.
    return difference(picture, played[at]!) / Math.min(ink(picture), ink(own));
  });
}

/** A player's picture as a cell of the row would show it. */
function inCell({ width, height, data }: Picture): Picture {
  const ground = Buffer.from(`${PAGE.slice(1)}ff`, 'hex');
  const cell = Buffer.alloc(4 * CELL * CELL, ground);
  for (let at = 0; at < 4 * width * height; at++) {
    const to = 4 * ((5 + Math.floor(at / 4 / width)) * CELL + 5) + (at % (4 * width));
    cell[to] = Math.min(Math.round(data[at]! + ground[at % 4]! * (1 - data[at | 3]! / 255)), 255);
  }
  return { width: CELL, height: CELL, data: cell };
}

const rlottie = findRlottie();

test('Lottie files are played in rlottie too', ({ skip }) => {
  if (!rlottie && !process.env.MEANWHILE_NEEDS_RLOTTIE)
    skip(
      'rlottie is not installed, so it was skipped. `bash tools/engines/install.sh` installs it.',
    );
  expect(rlottie).toBeDefined();
});

const drawn = allIndicators.map(({ name }) => name).filter((name) => name !== 'Skeleton');

describe.each(drawn)('%s', (name) => {
  test.each([
    ['its defaults', {}],
    ['quite different props', DIFFERENT[name]!],
  ])('with %s looks and lasts the same in every format', async (_, props) => {
    const { page, args, exporter } = await openIndicator(name, props);
    const duration = String(props.duration ?? documentedProps(name).duration).replace(
      /var.*/,
      '600',
    );
    const cycleMs = parseFloat(duration) * (duration.endsWith('s') ? 1000 : 1);
    for (const format of ['svg', 'gif', 'json', 'html', 'tsx'] as const) {
      const file = await exporter.make({ args, format, checked: Object.keys(args) });
      const played = await play(
        format,
        file,
        PHASES.map((phase) => phase * cycleMs),
      );
      const wanted = await live(rowOf(page), played.times);
      expect(played.cycleMs, format).toBeCloseTo(cycleMs, 1);
      expect.soft(Math.max(...errors(wanted, played.pictures)), format).toBeLessThanOrEqual(0.12);
      // What is left of CSS's colours would be in the props' inline style.
      expect(String(file).replace(/<style>[^]*/, format === 'html' ? '' : '$&')).not.toMatch(
        format === 'tsx' ? /var\(|oklch/ : /var\(|oklch|currentColor/i,
      );
    }

    // Native players draw whole frames.
    const lottie = String(await exporter.make({ args, format: 'json' }));
    const { op, fr } = JSON.parse(lottie);
    const frames = PHASES.map((phase) => Math.round(phase * op));
    // A frame that falls on a step shows what comes after it.
    const wanted = await live(
      rowOf(page),
      frames.map((frame) => (frame * 1000) / fr + 0.01),
    );
    for (const [player, draw] of Object.entries({ skottie, thorVg, ...(rlottie && { rlottie }) }))
      expect
        .soft(Math.max(...errors(wanted, (await draw(lottie, frames)).map(inCell))), player)
        .toBeLessThanOrEqual(0.12);
  });
});

test.each([
  ['ArcSpinner', { value: 2, max: 3 }],
  ['ProgressBar', { value: 40, height: 20 }],
  ['RingSpinner', { phase: 0.4 }],
])('%s with %j stands still in a file too', async (name, props) => {
  const { page, args, exporter } = await openIndicator(name, props);
  // Until the bar has glided to its value.
  await page.evaluate(() =>
    document
      .getAnimations()
      .filter((one) => one instanceof CSSTransition)
      .forEach((one) => one.finish()),
  );
  const times = PHASES.map(() => 0);
  for (const format of ['svg', 'gif', 'json', 'tsx'] as const) {
    const file = await exporter.make({ args, format });
    expect(String(file)).not.toMatch(/@keyframes|"a":1/);
    const { pictures } = await play(format, file, times);
    expect(errors(await live(rowOf(page), times), pictures)[0], format).toBeLessThanOrEqual(0.12);
  }
});

test('a transparent GIF leaves no trail, and a background is any colour', async () => {
  const { page, args, exporter } = await openIndicator('PulseSpinner', {});
  const times = PHASES.map((phase) => phase * 1600);
  const clear = await play(
    'gif',
    await exporter.make({ args, format: 'gif', background: 'transparent' }),
    times,
  );
  expect(
    Math.max(...errors(await live(rowOf(page), clear.times), clear.pictures)),
  ).toBeLessThanOrEqual(0.12);
  const corner = async (background: string) => {
    const gif = await exporter.make({
      args: { size: 20, duration: 200 },
      format: 'gif',
      background,
    });
    const row = await newPage();
    await row.setContent(
      `<body style="margin: 0; background: #00f"><img src="data:image/gif;base64,${gif.toString('base64')}">`,
    );
    return [...(await shoot(row.locator('img'))).data.subarray(0, 3)];
  };
  expect([await corner('transparent'), await corner('hsl(0 100% 50%)')]).toEqual([
    [0, 0, 255],
    [255, 0, 0],
  ]);
});

test('a label stays text, and the role and reduced motion stay, even when exported under reduced motion', async () => {
  const label = '</style></svg><img src=x onerror=alert(1)> "a" & 読み込み';
  const exporter = await openExporter(
    await newPage({ reducedMotion: 'reduce' }),
    url,
    'ArcSpinner',
    'dark',
  );
  const make = async (format: 'html' | 'svg' | 'json') =>
    String(await exporter.make({ args: { label }, format }));
  expect(JSON.parse(await make('json'))).toMatchObject({ nm: label, op: 48 });

  for (const [format, type] of [
    ['html', 'text/html'],
    ['svg', 'image/svg+xml'],
  ] as const) {
    const page = await newPage({ offline: true });
    await page.goto(`data:${type};base64,${Buffer.from(await make(format)).toString('base64')}`);
    expect([
      await page.getByRole('progressbar', { name: label, exact: true }).count(),
      await page.locator('img, script').count(),
    ]).toEqual([1, 0]);
    const moving = () =>
      page.evaluate(() =>
        document
          .getAnimations()
          .flatMap(({ effect }) =>
            'transform' in (effect as KeyframeEffect).getKeyframes()[1]! ? 'turns' : 'breathes',
          ),
      );
    expect(await moving()).toEqual(['turns']);
    await page.emulateMedia({ reducedMotion: 'reduce' });
    expect(await moving()).toEqual(['breathes']);
    // The text colour of the dark theme.
    expect(await make(format)).toMatch(/#eceefa|236, 238, 250/);
  }
});

test('the React file is short, takes its three props, keeps its role and reduced motion, and never freezes', async () => {
  const label = `</style> "it's" \`\${a}\` \\ 読み込み`;
  const exporter = await openExporter(await newPage(), url, 'ArcSpinner', 'light');
  const file = await exporter.make({ args: { label, color: '#e6007e' }, format: 'tsx' });
  expect(String(file).match(/^import .*/gm)).toEqual([
    "import type { ReactElement } from 'react';",
  ]);
  expect(String(await exporter.make({ args: {}, format: 'tsx' })).split('\n').length).toBeLessThan(
    45,
  );

  const page = await newPage({ viewport: { width: 200, height: 120 } });
  await page.setContent(
    (await rendered(file)) +
      (await rendered(file, { size: '5rem', color: 'teal', label: 'Saving' })),
  );
  const look = (name: string) =>
    page
      .getByRole('progressbar', { name, exact: true })
      .evaluate((one) => [one.clientHeight, getComputedStyle(one.querySelector('circle')!).stroke]);
  expect([await look(label), await look('Saving')]).toEqual([
    [40, 'rgb(230, 0, 126)'],
    [80, 'rgb(0, 128, 128)'],
  ]);
  const frames = await framesDuring(page, 'blocked', 1200);
  expect(new Set(frames.map(({ data }) => data.toString('base64'))).size).toBeGreaterThan(3);
  await page.emulateMedia({ reducedMotion: 'reduce' });
  expect(
    await page.evaluate(() =>
      document.getAnimations().map((one) => (one as CSSAnimation).animationName.split('-').at(-1)),
    ),
  ).toEqual(['breathe', 'breathe']);
});

test('bad props are refused by name', async () => {
  const cases: [Args, RegExp][] = [
    [{ thicknes: 3 }, /no prop "thicknes". It has: .*thickness/],
    [{ size: -4 }, /cannot use -4 as "size"/],
    [{ size: '5foo' }, /cannot use "5foo" as "size"/],
    [{ size: 5000 }, /5000 px.*1 to 4096/],
    [{ thickness: 99 }, /cannot use 99 as "thickness"/],
    [{ color: 'reddish' }, /cannot use "reddish" as "color"/],
    [{ color: 'var(--none)' }, /has no value in this theme/],
    [{ duration: '2000s' }, /can last 20 to 60000/],
    [{ paused: 'yes' }, /cannot use "yes" as "paused"/],
  ];
  const exporter = await openExporter(await newPage(), url, 'ArcSpinner', 'light');
  for (const [args, message] of cases)
    await expect(
      exporter.make({ args, format: 'svg', checked: Object.keys(args) }),
    ).rejects.toThrow(message);
});
