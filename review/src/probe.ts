import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import type { Browser } from 'playwright-core';

/**
 * A fixed page with what machines draw differently: the bundled font, fonts of the system, form
 * controls, colour, and turned and scaled shapes. Nothing in the project can change it.
 */
export async function drawProbe(browser: Browser): Promise<Buffer> {
  const font = readFileSync(
    createRequire(import.meta.url).resolve(
      '@fontsource-variable/inter/files/inter-latin-wght-normal.woff2',
    ),
  );
  const text = 'Waltz, bad nymph, for quick jigs vex 0123456789 € → 待';
  const page = await browser.newPage({ viewport: { width: 480, height: 200 } });
  await page.setContent(`
    <style>@font-face { font-family: Bundled; src: url(data:font/woff2;base64,${font.toString('base64')}) }</style>
    ${['14px Bundled', '14px sans-serif', 'italic 13px serif', '12px monospace'].map((face) => `<div style="font: ${face}">${text}</div>`).join('')}
    <input type="checkbox" checked /><progress value="0.4"></progress>
    <div style="height: 24px; border-radius: 9px; background: linear-gradient(97deg, #2347c5, oklch(0.7 0.2 20 / 0.5))"></div>
    <svg width="70" height="70" style="transform: rotate(17deg) scale(0.83); will-change: transform">
      <circle cx="35" cy="35" r="30.3" fill="none" stroke="#133c99" stroke-width="1.3" stroke-dasharray="9 4" />
    </svg>`);
  await page.evaluate(() => document.fonts.ready.then(() => {}));
  const picture = await page.screenshot();
  await page.close();
  return picture;
}
