// What every indicator owes to somebody else's page: the root obeys the caller, and the parts nobody.
import type { Page } from 'playwright';
import { PNG } from 'pngjs';
import type { CSSProperties, ReactNode } from 'react';
import { describe, expect, test } from 'vitest';
import { allIndicators } from '../../workshop/allIndicators';
import { bundle } from '../../tools/bench/bundle.ts';
import { carelessCss } from '../../tools/testing/carelessCss.ts';
import { minify, packageFile, purge, tailwind3, tailwind4 } from '../../tools/testing/cssTools.ts';
import { framesDuring } from '../../tools/testing/framesDuring.ts';
import { motionProps } from '../../tools/testing/motionProps.ts';
import { crop, difference, ink, shoot, type Picture } from '../../tools/testing/pixels.ts';
import { shimmeringWord } from '../../tools/testing/shimmeringWord.tsx';
import { libraryStyles, stage, type StageOptions } from '../../tools/testing/stage.tsx';
import { ArcSpinner } from './ArcSpinner';
import type { IndicatorProps } from './Indicator';
import { RingSpinner } from './RingSpinner';

const open = stage();
const ours = libraryStyles();
const CELL = 64;

/** Every indicator, also with each set of props that changes how it is built. */
const subjects = [
  ...[...allIndicators, shimmeringWord].flatMap(({ name, Indicator }) =>
    [{}, ...(motionProps[name] ?? [])].map((props) => ({ name, Indicator, props })),
  ),
  ...allIndicators
    .filter(({ name }) => /Arc|Progress/.test(name))
    .map((one) => ({ ...one, props: { value: 60 } })),
].map(({ name, ...rest }) => ({ ...rest, label: `${name} ${JSON.stringify(rest.props)}` }));
const labels = subjects.map(({ label }) => label);
const viewport = { width: subjects.length * CELL, height: CELL };

const usual: IndicatorProps = { size: 48, color: 'red' };
const cellStyle = {
  position: 'absolute',
  top: 8,
  // As wide as the largest subject, or a host's `max-width: 100%` would rightly shrink that.
  width: 50,
  height: 48,
  font: '16px/20px serif',
} as const;
const inFlex = (indicator: ReactNode) => <div style={{ display: 'flex' }}>{indicator}</div>;

/** A cell for each subject. */
const row = (shared = usual, place = inFlex) => (
  <div id="app" style={Object.fromEntries([['--meanwhile-ring-background', 'transparent']])}>
    {subjects.map(({ label, Indicator, props }, index) => (
      <div key={label} className="host" style={{ ...cellStyle, left: index * CELL + 8 }}>
        {place(<Indicator {...shared} {...props} />)}
      </div>
    ))}
  </div>
);

/** Held by the clock and not by `phase`, so that a changed or lost animation shows. */
async function held(page: Page) {
  await page.evaluate(() => {
    const roots = [
      document,
      ...[...document.querySelectorAll('div')].flatMap((div) => div.shadowRoot ?? []),
    ];
    const all = roots.flatMap((root) => root.getAnimations());
    for (const animation of all) {
      animation.pause();
      animation.currentTime = 1330;
    }
    // A layer keeps the resolution of whichever frame came first, so the pose becomes plain style.
    // All poses are read first: `commitStyles` would restyle the page once for each animation.
    const poses = all.map(({ effect }) => {
      const part = (effect as KeyframeEffect).target as HTMLElement;
      const { transform, opacity } = getComputedStyle(part);
      return [part, { transform, opacity }] as const;
    });
    for (const animation of all) animation.cancel();
    for (const [part, pose] of poses) Object.assign(part.style, pose);
  });
  return shoot(page);
}

const draw = async (body: ReactNode, options?: StageOptions) =>
  held(await open(body, { viewport, ...options }));
const cell = (picture: Picture, index: number) => crop(picture, index * CELL, 0, CELL, CELL);

/** The subjects that are blank in `expected`, or look otherwise in `actual`. */
const changed = (actual: Picture, expected: Picture, limit = 0.01) =>
  labels.filter(
    (_, index) =>
      !(
        difference(cell(actual, index), cell(expected, index)) / ink(cell(expected, index)) <=
        limit
      ),
  );

let reference: Promise<Picture> | undefined;
const atHome = () => (reference ??= draw(row()));
const inBothOrders = (theirs: string) => [theirs + ours, ours + theirs];

const drawings = (some: string[]) => some.filter((label) => !label.startsWith('Text'));

describe('the parts', () => {
  const variants = '[&_svg]:size-4 [&_span_span]:relative [&_span_span]:p-1 [&_circle]:fill-black';
  const hosts: Record<string, () => Promise<string> | string> = {
    "Tailwind 3's reset and variants": () => tailwind3(variants),
    "Tailwind 4's reset and variants": () => tailwind4(variants),
    Bootstrap: () => packageFile('bootstrap/dist/css/bootstrap.css'),
    ...Object.fromEntries(Object.entries(carelessCss).map(([name, css]) => [name, () => css])),
  };

  test.each(Object.entries(hosts))('look the same under %s', async (_, styles) => {
    for (const css of inBothOrders(await styles())) {
      expect(
        changed(await draw(<div className={variants}>{row()}</div>, { css }), await atHome()),
      ).toEqual([]);
    }
  });

  test('the comparison fails when a rule does get in', async () => {
    const css = `${ours} .host span span { margin: 5px !important }`;
    expect(changed(await draw(row(), { css }), await atHome())).toEqual(labels);
  });

  const box = (style: CSSProperties) => (indicator: ReactNode) => (
    <div style={{ height: 56, ...style }}>{indicator}</div>
  );

  test.each<[string, typeof inFlex]>([
    ['a flex row that is taller', box({ display: 'flex' })],
    ['a flex column that is wider', box({ display: 'flex', flexDirection: 'column', width: 56 })],
    ['a grid cell that is larger', box({ display: 'grid', width: 56 })],
    [
      'text that is centred and indented',
      box({ display: 'flex', textAlign: 'center', textIndent: 9, letterSpacing: 5 }),
    ],
    [
      'a table cell',
      (indicator) => (
        <table style={{ borderSpacing: 0 }}>
          <tbody>
            <tr>
              <td style={{ padding: 0, verticalAlign: 'top' }}>{indicator}</td>
            </tr>
          </tbody>
        </table>
      ),
    ],
  ])('look the same in %s', async (_, place) => {
    // Text is meant to follow the alignment and spacing around it.
    expect(drawings(changed(await draw(row(usual, place)), await atHome()))).toEqual([]);
  });

  test.each(['ltr', 'rtl'])(
    'look the same in a shadow root, in a page that reads %s',
    async (dir) => {
      const page = await open(<div dir={dir}>{row()}</div>, { viewport });
      const outside = await draw(<div dir={dir}>{row()}</div>);
      await page.evaluate((css) => {
        const app = document.querySelector('#app')!;
        const content = app.innerHTML;
        document.querySelector('link')!.remove();
        app.attachShadow({ mode: 'open' }).innerHTML = `<style>${css}</style>${content}`;
      }, ours);
      expect(changed(await held(page), outside)).toEqual([]);
    },
  );

  const built = () => bundle("export * from 'meanwhile-ui/index';", { withReact: false });

  test.each<[string, () => Promise<string>]>([
    ['Vite, with Lightning CSS', async () => (await built()).css],
    ['cssnano', () => minify(ours, 'default')],
    ["cssnano's advanced preset", () => minify(ours, 'advanced')],
    ['PurgeCSS', async () => purge(ours, (await built()).js)],
    ['Tailwind 3', () => tailwind3('flex', ours)],
  ])('look the same, in both directions, after %s', async (_, process) => {
    const css = await process();
    for (const dir of ['ltr', 'rtl']) {
      const body = <div dir={dir}>{row()}</div>;
      const head = <style>{carelessCss['rules for descendants']}</style>;
      expect(changed(await draw(body, { css, head }), await draw(body))).toEqual([]);
    }
  });

  test('are drawn, a little less sharp, by a browser without round()', async () => {
    const css = ours.replaceAll('round(', 'unknown(');
    const [drawn, sharp] = [await draw(row(), { css }), await atHome()];
    const share = (index: number) => ink(cell(drawn, index)) / ink(cell(sharp, index));
    expect(labels.filter((_, index) => !(Math.abs(share(index) - 1) < 0.15))).toEqual([]);
  });

  describe('under the usual reset for reduced motion', () => {
    const reset = (selector: string) =>
      `${ours} ${selector} { animation-duration: .01ms !important; animation-iteration-count: 1 !important }`;

    test('stand in the pose that they have for reduced motion, which is uneven where parts repeat', async () => {
      const page = await open(row(), { viewport, css: reset('*'), reducedMotion: 'reduce' });
      const posed = await open(row({ ...usual, paused: true }), {
        viewport,
        reducedMotion: 'reduce',
      });
      const rings = labels.filter((label) => label.startsWith('Ring'));
      // A ring breathes by its own cycle, so no one moment of it is the pose.
      expect(
        changed(await shoot(page), await shoot(posed), 0.03).filter(
          (label) => !rings.includes(label),
        ),
      ).toEqual([]);
      const even = await page
        .locator('.meanwhile-indicator:not(.meanwhile-skeleton)')
        .evaluateAll((roots) =>
          roots
            .filter((root) => {
              const looks = [...root.querySelectorAll('span, svg *')]
                .map((part) => getComputedStyle(part))
                .map((style) => style.opacity + style.strokeOpacity);
              return new Set(looks).size < 2;
            })
            .map((root) => root.className),
        );
      expect(even).toEqual([]);
    });

    test('breathe again with the exception that the docs give', async () => {
      const css = reset('*:not(.meanwhile-indicator, .meanwhile-indicator *)');
      const page = await open(row(), { viewport, css, reducedMotion: 'reduce' });
      const still = await page
        .locator('.meanwhile-indicator[data-state=running]')
        .evaluateAll(
          (roots) =>
            roots.filter((root) => root.getAnimations({ subtree: true }).length === 0).length,
        );
      expect(still).toBe(0);
    });
  });
});

describe('the root', () => {
  const classes = 'size-4 text-red-500 hidden absolute inline-block p-2 h-12 w-12';
  const plain =
    '.size-4 { width: 16px; height: 16px } .text-red-500 { color: red } .hidden { display: none } .absolute { position: absolute } .inline-block { display: inline-block }';
  const styles = (page: Page, ...properties: string[]) =>
    page
      .locator('.meanwhile-indicator')
      .evaluateAll(
        (roots, names) => [
          ...new Set(
            roots.map((root) =>
              names.map((name) => getComputedStyle(root).getPropertyValue(name)).join(' '),
            ),
          ),
        ],
        properties,
      );

  test.each<[string, () => Promise<string> | string]>([
    ['Tailwind 3', () => tailwind3(classes)],
    ['Tailwind 4', () => tailwind4(classes)],
    ['plain CSS', () => plain],
  ])('obeys the classes of %s, loaded first or last, and under a theme', async (_, make) => {
    for (const css of inBothOrders(await make())) {
      const head = <style>{':root { --meanwhile-color: blue }'}</style>;
      const dressed = (className: string) =>
        open(
          <>
            {row({ className })}
            <i className="text-red-500" />
          </>,
          { viewport, css, head },
        );
      const page = await dressed('size-4 text-red-500 absolute');
      expect(await styles(page, 'width', 'height', 'position')).toEqual(['16px 16px absolute']);
      const color = await page.locator('i').evaluate((text) => getComputedStyle(text).color);
      const byStyle = await draw(row({ color, style: { width: 16, height: 16 } }));
      expect(changed(await held(page), byStyle)).toEqual([]);
      expect(await styles(await dressed('hidden'), 'display')).toEqual(['none']);
    }
  });

  test.each(['block', 'inline-block', 'flex', 'grid'])(
    'is drawn the same with display: %s',
    async (display) => {
      expect(
        changed(
          await draw(row({ ...usual, style: { display, position: 'static' } })),
          await atHome(),
        ),
      ).toEqual([]);
    },
  );

  test.each(['auto', '100%'])('is drawn with height: %s, where nothing sets it', async (height) => {
    const inBlock = (indicator: ReactNode) => <div>{indicator}</div>;
    const picture = await draw(row({ ...usual, style: { height } }, inBlock));
    expect(labels.filter((_, index) => ink(cell(picture, index)) === 0)).toEqual([]);
  });

  test('keeps its padding clear', async () => {
    const style = { padding: 6, margin: -6, borderRadius: 0, flex: 'none' };
    const square = await draw(row({ ...usual, style: { ...style, padding: 0, margin: 0 } }));
    expect(changed(await draw(row({ ...usual, style })), square)).toEqual([]);
  });

  test('follows the attribute `hidden`', async () => {
    expect(await styles(await open(row({ hidden: true })), 'display')).toEqual(['none']);
  });

  test("runs the caller's own animation, even while paused", async () => {
    const css = `${ours} .enter { animation: enter 9s } @keyframes enter { from { opacity: 0 } }`;
    const page = await open(row({ paused: true, className: 'enter' }), { css });
    expect(await styles(page, 'animation-name', 'animation-play-state')).toEqual(['enter running']);
  });

  test('keeps the colour of a theme under a rule for everything', async () => {
    const css = `${ours} * { color: #222; --meanwhile-color: red }`;
    expect(drawings(changed(await draw(row({ size: 48 }), { css }), await atHome()))).toEqual([]);
  });
});

describe('far down a page', () => {
  const far = <div style={{ position: 'relative', marginTop: 4000, height: CELL }}>{row()}</div>;

  test('each is drawn in a picture of the whole page', async () => {
    const page = await open(far, { viewport });
    await held(page);
    const whole = PNG.sync.read(await page.screenshot({ fullPage: true, animations: 'allow' }));
    expect(changed(crop(whole, 0, 4000, viewport.width, CELL), await atHome())).toEqual([]);
  });

  test('each is drawn when it is scrolled in while JavaScript blocks', async () => {
    const page = await open(far, { viewport });
    // A smooth scroll, once started, runs on the compositor.
    const scroll = () => page.evaluate(() => scrollTo({ top: 4000, behavior: 'smooth' }));
    const last = (await framesDuring(page, 'blocked', 3000, scroll)).at(-1)!;
    expect(labels.filter((_, index) => ink(cell(last, index)) === 0)).toEqual([]);
  });

  test('each is skipped if the page asks for that', async () => {
    const page = await open(far, {
      viewport,
      css: `${ours} :root { --meanwhile-content-visibility: auto }`,
    });
    const drawn = await page
      .locator('.meanwhile-indicator:not(.meanwhile-shimmer) > *')
      .evaluateAll((parts) =>
        parts.map((part) => part.checkVisibility({ contentVisibilityAuto: true })),
      );
    expect(new Set(drawn)).toEqual(new Set([false]));
  });
});

test('a ring follows an easing from a stylesheet', async () => {
  const opacity = async (css: string) => {
    const page = await open(<RingSpinner size={64} phase={0.475} />, { css: ours + css });
    return page
      .locator('.meanwhile-ring > span')
      .first()
      .evaluate((ring) => +getComputedStyle(ring).opacity);
  };
  expect(await opacity(':root { --meanwhile-ring-easing: linear(0, 1, 0) }')).toBeCloseTo(0.75);
  expect(await opacity('')).toBeGreaterThan(0.85);
});

test('html-to-image draws a determinate arc', async () => {
  const page = await open(
    <div style={{ display: 'flex', width: 96, padding: 12, background: 'white' }}>
      <ArcSpinner size={96} value={60} color="red" />
    </div>,
  );
  await page.addScriptTag({ content: packageFile('html-to-image/dist/html-to-image.js') });
  const url = await page.evaluate<string>(
    "htmlToImage.toPng(document.querySelector('div'), { skipFonts: true })",
  );
  const [copy, real] = [
    PNG.sync.read(Buffer.from(url.split(',')[1]!, 'base64')),
    await shoot(page),
  ];
  expect(difference(copy, real) / ink(real)).toBeLessThan(0.05);
});
