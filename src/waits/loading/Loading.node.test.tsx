// `Loading` has a small stylesheet of its own. It has to draw what `RingSpinner` draws, in any page.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { ReactElement } from 'react';
import { renderToStaticMarkup } from 'react-dom/server';
import { expect, test } from 'vitest';
import { carelessCss } from '../../../tools/testing/carelessCss.ts';
import { difference, ink, shoot } from '../../../tools/testing/pixels.ts';
import { testBrowser } from '../../../tools/testing/testBrowser.ts';
import { RingSpinner } from '../../spinners/RingSpinner';
import { Loading } from './Loading';

const newPage = testBrowser();
const css = [
  './Loading',
  '../../spinners/Indicator',
  '../../spinners/shapes',
  '../../spinners/RingSpinner',
]
  .map((name) => readFileSync(join(import.meta.dirname, `${name}.css`), 'utf8'))
  .join('');

async function pictures(spinner: ReactElement, pageCss = '') {
  const page = await newPage();
  const html = `<div id="app"><div class="host" style="--meanwhile-color: #00f">${renderToStaticMarkup(spinner)}</div></div>`;
  await page.setContent(
    `<style>${css} ${pageCss} .meanwhile-loading { display: grid !important }</style>${html}`,
  );
  const all = [];
  for (const time of [0, 300, 650]) {
    await page.evaluate((at) => {
      for (const animation of document.getAnimations()) {
        animation.pause();
        animation.currentTime = at;
      }
    }, time);
    all.push(await shoot(page.getByRole('progressbar')));
  }
  return all;
}

async function expectAlike(ours: ReturnType<typeof pictures>, wanted: ReturnType<typeof pictures>) {
  const [a, b] = await Promise.all([ours, wanted]);
  expect(Math.max(...b.map((one, at) => difference(one, a[at]!) / ink(one)))).toBeLessThan(0.15);
}

test('it is the ring, through its cycle', () =>
  expectAlike(
    pictures(<Loading />),
    pictures(
      <RingSpinner size={40} color="#00f" backgroundColor="transparent" ringsStrokeWidth={5} />,
    ),
  ));

test.each(Object.entries(carelessCss))('%s in the page do not change it', (_, rules) =>
  expectAlike(pictures(<Loading />, rules), pictures(<Loading />)),
);

test('under reduced motion it only fades', async () => {
  const page = await newPage({ reducedMotion: 'reduce' });
  await page.setContent(`<style>${css}</style>${renderToStaticMarkup(<Loading />)}`);
  const names = await page.evaluate(() =>
    document.getAnimations().map((one) => (one as CSSAnimation).animationName),
  );
  expect(names).toEqual(['meanwhile-loading-fade', 'meanwhile-loading-fade']);
});
