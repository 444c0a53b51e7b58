import { expect, test } from 'vitest';
import { cacheDir } from '../project.ts';
import { browserSources, findBrowser } from './findBrowser.ts';

const names = (platform: NodeJS.Platform, arch: NodeJS.Architecture) =>
  browserSources(cacheDir, { env: {}, platform, arch }).map((source) => source.name);

test('offers the pinned browser only where it can run', () => {
  expect(names('linux', 'x64')[0]).toBe('the pinned Chromium');
  for (const others of [names('darwin', 'arm64'), names('win32', 'x64'), names('linux', 'arm64')]) {
    expect(others).toEqual(names('linux', 'x64').slice(1));
  }
});

test('a wrong CHROME_PATH fails, and says how to supply a browser', async () => {
  const env = { CHROME_PATH: '/no/such/chrome' };
  await expect(
    findBrowser(browserSources(cacheDir, { env, platform: 'linux', arch: 'x64' })),
  ).rejects.toThrow(
    /CHROME_PATH: .*\/no\/such\/chrome[^]*Install Google Chrome, or set CHROME_PATH/,
  );
});

test('moves on from a browser that does not start', async () => {
  const broken = { name: 'broken', options: () => ({ executablePath: '/no/such/chrome' }) };
  const found = await findBrowser([broken, ...browserSources(cacheDir)]);
  expect(found.name).not.toBe('broken');
  expect(found.version).toMatch(/^\d+\./);
});
