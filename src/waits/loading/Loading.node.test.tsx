// `Loading` has a small stylesheet of its own. It has to draw what `RingSpinner` draws, in any page.
import type { ReactElement } from 'react';
import { expect, test } from 'vitest';
import { carelessCss } from '../../../tools/testing/carelessCss.ts';
import { difference, ink, shoot } from '../../../tools/testing/pixels.ts';
import { stage } from '../../../tools/testing/stage.tsx';
import { RingSpinner } from '../../spinners/RingSpinner';
import { Loading } from './Loading';

const open = stage();

async function pictures(spinner: ReactElement, pageCss = '') {
  const page = await open(
    <div id="app">
      <div className="host">{spinner}</div>
    </div>,
    {
      head: (
        <style
          dangerouslySetInnerHTML={{
            __html: `${pageCss} .host { --meanwhile-color: #00f } .meanwhile-loading { display: grid !important }`,
          }}
        />
      ),
    },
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
  const page = await open(<Loading />, { reducedMotion: 'reduce' });
  const names = await page.evaluate(() =>
    document.getAnimations().map((one) => (one as CSSAnimation).animationName),
  );
  expect(names).toEqual(['meanwhile-loading-fade', 'meanwhile-loading-fade']);
});
