import { copyFileSync, mkdirSync, mkdtempSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, onTestFinished, test } from 'vitest';
import { allIndicators } from '../../stories/spinners/allIndicators';
import { testBrowser } from '../testing/testBrowser.ts';
import { baselinesDir, picturesIn } from './baselines.ts';
import { compare } from './compare.ts';
import { html, markdown } from './report.ts';

const newPage = testBrowser();
const pictures = picturesIn(baselinesDir);

test('the report opens from disk, asks nothing of the network, and keeps a message as text', async () => {
  const dir = mkdtempSync(join(tmpdir(), 'meanwhile-'));
  onTestFinished(() => rmSync(dir, { recursive: true }));
  const put = (folder: string, story: string, theme: string) => {
    mkdirSync(join(dir, folder), { recursive: true });
    copyFileSync(
      join(baselinesDir, `indicators-ringspinner--playground.${theme}.png`),
      join(dir, folder, `${story}.light.png`),
    );
  };
  put('before', 'a--changed', 'light');
  put('after', 'a--changed', 'dark');
  put('after', 'a--new', 'light');
  put('before', 'a--removed', 'light');
  const result = {
    ...(await compare(dir)),
    broken: [{ id: 'a--broken', reason: '<script>x</script>' }],
    against: 'a test',
  };
  writeFileSync(join(dir, 'index.html'), html(result));
  expect(markdown(result)).toMatch(
    /Broken\n\n- a--broken: &#60;script[^]*Changed\n\n- a--changed[^]*New\n\n- a--new[^]*Removed\n\n- a--removed/,
  );

  const page = await newPage({ offline: true });
  const requests: string[] = [];
  page.on('request', (request) => requests.push(request.url()));
  await page.goto(pathToFileURL(join(dir, 'index.html')).href);
  expect(await page.locator('pre').textContent()).toBe('<script>x</script>');
  const viewer = page.frameLocator('iframe');
  await viewer.locator('img[src*="difference/a--changed"]').first().click({ force: true });
  await viewer.getByText('Slide', { exact: true }).click();
  await viewer.locator('img[src*="before/a--changed"]').first().waitFor();
  expect(requests.filter((address) => address.startsWith('http'))).toEqual([]);
});

test('the baselines weigh less than 10 MB', () => {
  expect(
    pictures.reduce((sum, picture) => sum + statSync(join(baselinesDir, picture)).size, 0),
  ).toBeLessThan(10e6);
});

test.each(allIndicators)(
  '$name has baselines for motion, reduced motion and forced colours',
  ({ name }) => {
    const wanted = ['filmstrip', 'reduced-motion', 'forced-colours'].map(
      (story) => `indicators-${name.toLowerCase()}--${story}.dark.png`,
    );
    expect(pictures).toEqual(expect.arrayContaining(wanted));
  },
);
