// AutoSkeleton on pixels and boxes.
import { inflateSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { framesDuring } from '../../../tools/testing/framesDuring.ts';
import { layoutShifts } from '../../../tools/testing/layoutShifts.ts';
import { difference, ink } from '../../../tools/testing/pixels.ts';
import { boxes, heard, still } from '../../../tools/testing/readPage.ts';
import { stage } from '../../../tools/testing/stage.tsx';
import { testBrowser } from '../../../tools/testing/testBrowser.ts';
import { AutoSkeleton } from './AutoSkeleton';

const newPage = testBrowser();
const open = stage();

test.each([
  ['black', 'white'],
  ['white', 'black'],
])('text in %s on %s becomes a soft bar for each line', async (color, background) => {
  const page = await open(
    <div style={{ height: 120, font: '20px/30px serif', color, background }}>
      <AutoSkeleton>
        <p style={{ margin: 0, padding: 5 }}>Sample words, three</p>
      </AutoSkeleton>
    </div>,
  );
  const { data, width } = await still(page);
  const column = Array.from({ length: 120 }, (_, y) =>
    Math.abs(data[4 * (y * width + 20)]! - data[0]!),
  );
  expect(
    column
      .map((away) => (away > 20 ? '#' : ' '))
      .join('')
      .match(/#{12,16}/g),
  ).toHaveLength(3);
  expect(Math.max(...column)).toBeLessThan(75);
});

test('a PDF of it has no text', async () => {
  const hasText = async (loading: boolean) => {
    const page = await open(
      <AutoSkeleton loading={loading}>
        <p>
          Sample <span>words</span> <input defaultValue="typed" /> <button>Press</button>
        </p>
      </AutoSkeleton>,
    );
    const streams = [
      ...(await page.pdf())
        .toString('latin1')
        .matchAll(/FlateDecode[^]*?stream\n([^]*?)\nendstream/g),
    ];
    return streams.some(([, data]) =>
      /\bT[jJ]\n/.test(inflateSync(Buffer.from(data!, 'latin1')).toString()),
    );
  };
  expect([await hasText(false), await hasText(true)]).toEqual([true, false]);
});

const rows = ['First sample', 'Second'].map((text) => (
  <tr key={text}>
    <td>{text}</td>
  </tr>
));
const cards = ['First sample', 'Second'].map((text) => (
  <p key={text} style={{ flex: 1 }}>
    {text}
  </p>
));
const placed = {
  'flex children': (Around: React.ElementType) => (
    <div style={{ display: 'flex', gap: 4 }}>
      <Around>{cards}</Around>
      <hr />
    </div>
  ),
  'table rows': (Around: React.ElementType) => (
    <table style={{ borderSpacing: 4 }}>
      <Around as="tbody">{rows}</Around>
      <tfoot>{rows}</tfoot>
    </table>
  ),
  'the items of a grid that it is': (Around: React.ElementType) => (
    <div style={{ display: 'grid', gap: 4 }}>
      <Around as="section" style={{ display: 'grid', gridAutoFlow: 'column' }}>
        {cards}
      </Around>
      <hr />
    </div>
  ),
};
const Absent = ({ as: As, ...props }: { as?: 'div'; children: React.ReactNode }) =>
  As ? <As {...props} /> : props.children;

describe.each(Object.entries(placed))('as %s', (_, place) => {
  test('all is where it would be without it', async () => {
    const page = await open(place(AutoSkeleton));
    expect(await boxes(page, 'body')).toEqual(await boxes(await open(place(Absent)), 'body'));
    expect(await heard(page)).toContain('progressbar Loading');
  });

  test('it moves while JavaScript blocks', async () => {
    const frames = await framesDuring(await open(place(AutoSkeleton)), 'blocked', 1200);
    expect(new Set(frames.map(({ data }) => data.toString('base64'))).size).toBeGreaterThan(4);
  });
});

test('under reduced motion it only breathes slowly, and it needs no script or inline style', async () => {
  const page = await open(
    <AutoSkeleton>
      Sample <b>words</b>
    </AutoSkeleton>,
    {
      reducedMotion: 'reduce',
      headers: { 'Content-Security-Policy': "default-src 'self'" },
    },
  );
  expect(await page.consoleMessages()).toEqual([]);
  const running = await page.evaluate(() =>
    document.getAnimations().map(({ effect }) => ({
      cycle: Number(effect!.getTiming().duration),
      moves: (effect as KeyframeEffect)
        .getKeyframes()
        .some((frame) => !('opacity' in frame) || 'transform' in frame),
    })),
  );
  expect(running).toEqual([{ cycle: 4000, moves: false }]);
});

test('`keep` is drawn as it is, `block` as one shape and `hide` not at all', async () => {
  const draw = async (mark: string, loading = true) =>
    still(
      await open(
        <AutoSkeleton loading={loading}>
          <div style={{ padding: 10 }}>
            <div data-skeleton={mark} style={{ height: 50 }}>
              Sample <b>words</b>
            </div>
          </div>
        </AutoSkeleton>,
      ),
    );
  expect(difference(await draw('keep'), await draw('keep', false))).toBe(0);
  expect(ink(await draw('hide'))).toBe(0);
  const { data } = await draw('block');
  expect(data.filter((value, at) => at % 4 === 0 && value < 255)).toHaveLength(100 * 50);
  expect(new Set(data.filter((_, at) => at % 4 === 0)).size).toBe(2);
});

test("with a sample of the data's shape the page never shifts, where with a spinner it does", async () => {
  const { skeleton, spinner } = await layoutShifts(() => newPage());
  expect(skeleton).toBe(0);
  expect(spinner).toBeGreaterThan(0.01);
});

test('bars and shapes show on a grey that is as dark as they would be', async () => {
  const page = await open(
    <div style={{ height: 120, background: '#424242', color: 'white', font: '20px/40px serif' }}>
      <AutoSkeleton>
        <h3 style={{ margin: 0, font: 'inherit' }}>Sample</h3>
        <button style={{ display: 'block', width: 60, height: 40 }}>
          <b>Go</b>
        </button>
      </AutoSkeleton>
    </div>,
  );
  const { data, width } = await still(page);
  expect([20, 60].map((y) => data[4 * (y * width + 20)]! - 0x42 > 15)).toEqual([true, true]);
});

test('a box with a picture behind it stays in view, and a fade over it goes', async () => {
  const css = `.hero { height: 50px; background-image: linear-gradient(lavender, plum) }
    .faded { position: relative; height: 50px } .faded::after { content: ''; position: absolute; inset: 0; background: linear-gradient(transparent, red) }`;
  const page = await open(
    <AutoSkeleton>
      <div className="hero">
        <p style={{ margin: 0 }} />
      </div>
      <div className="faded">
        <p style={{ margin: 0 }} />
      </div>
    </AutoSkeleton>,
    { head: <style>{`body { background: white } ${css}`}</style> },
  );
  const { data, width } = await still(page);
  const green = (y: number) => data[4 * (y * width + 60) + 1]!;
  expect([green(5) < 245, Math.abs(green(5) - green(45)) < 3, green(95)]).toEqual([
    true,
    true,
    255,
  ]);
});

test.each([undefined, '/missing.png'])(
  'a picture whose source is %s has the size that it is given',
  async (src) => {
    const sizes = async (reset: string) => {
      const page = await open(
        <AutoSkeleton>
          <img src={src} width={80} height={40} alt="" />
          <img src={src} width={80} height={40} alt="Sample" />
        </AutoSkeleton>,
        { head: <style>{reset}</style> },
      );
      return page
        .locator('img')
        .evaluateAll((all) => all.map((one) => `${one.clientWidth} × ${one.clientHeight}`));
    };
    for (const reset of ['', 'img { display: block; max-width: 100%; height: auto }'])
      expect(await sizes(reset), reset).toEqual(['80 × 40', '80 × 40']);
  },
);

test('a shape pulses also where it stands alone', async () => {
  const page = await open(
    <AutoSkeleton>
      <button>Sample</button>
    </AutoSkeleton>,
  );
  const opacity = await page.locator('button').evaluate((button) => {
    button.getAnimations()[0]!.currentTime = 800;
    return getComputedStyle(button).opacity;
  });
  expect(Number(opacity)).toBeCloseTo(0.6);
});
