// Drives the built Storybook as a designer does.
import { spawnSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { tempDir } from '../review/src/tempDir.ts';
import { builtStorybook } from '../tools/testing/builtStorybook.ts';
import { difference, shoot } from '../tools/testing/pixels.ts';
import { StorybookUi } from '../tools/testing/StorybookUi.ts';
import { testBrowser } from '../tools/testing/testBrowser.ts';
import { cacheDir, root } from '../tools/workspace.ts';
import { openAlone } from '../tools/testing/storyArgs.ts';

const { url } = await builtStorybook();
const newPage = testBrowser();
const patiently = { timeout: 10_000 };

async function openStory(id: string, hash = '', width = 1280) {
  const page = await newPage({
    viewport: { width, height: 1100 },
    permissions: ['clipboard-read', 'clipboard-write'],
  });
  const ui = await StorybookUi.open(page, `${url}?path=/story/${id}${hash}`, '.');
  const { preview } = ui;
  await preview.locator('.frame').waitFor();
  const expectStyle = (selector: string, property: string) =>
    expect.poll(
      () =>
        preview
          .locator(selector)
          .first()
          .evaluate((element, name) => getComputedStyle(element).getPropertyValue(name), property),
      patiently,
    );
  const control = (prop: string) => ui.field(prop);
  async function copy(what: string) {
    await page.getByRole('tab', { name: 'Use it' }).click();
    await page.getByRole('button', { name: `Copy ${what}` }).click();
    return page.evaluate(() => navigator.clipboard.readText());
  }
  return { page, preview, expectStyle, control, copy };
}

test('controls are grouped, show their defaults, change the preview and go back', async () => {
  const { page, expectStyle, control } = await openStory('indicators-ringspinner--sizes');
  await control('duration').waitFor();
  expect(await page.locator('.workshop-group > summary').allTextContents()).toEqual([
    'Size and shape',
    'Colour',
    'Motion',
    'State',
    'Accessibility',
    'Other spellings',
  ]);
  expect(await page.locator('input[type=color]:visible').count()).toBe(4);
  const slider = (name: string) => page.getByRole('slider', { name, exact: true });
  const shown = () =>
    Promise.all(['duration', 'opacityAnimationDelay'].map((name) => slider(name).inputValue()));
  expect(await shown()).toEqual(['1000', '350']);

  await slider('duration').fill('2000');
  await expectStyle('.meanwhile-ring > span', '--_duration').toBe('2000ms');
  await expect.poll(shown, patiently).toEqual(['2000', '700']);
  await control('duration').fill('var(--meanwhile-duration-fast)');
  await expectStyle('.meanwhile-ring > span', '--_duration').toBe('600ms');
  await page.getByRole('button', { name: 'Reset duration' }).click();
  await expectStyle('.meanwhile-ring > span', '--_duration').toBe('1s');
});

test('the controls on a docs page change its first story', async () => {
  const page = await newPage();
  await page.goto(`${url}iframe.html?viewMode=docs&id=indicators-arcspinner--docs`);
  await page.getByRole('slider', { name: 'size' }).fill('80');
  await expect
    .poll(async () => (await page.getByRole('progressbar').first().boundingBox())?.width, patiently)
    .toBe(80);
  expect(await page.getByRole('row', { name: /arc-thickness/ }).innerText()).toMatch(
    /^--meanwhile-arc-thickness\s+12$/,
  );
});

test('a link from the first release restores a time exactly as it was written', async () => {
  const { page, control, copy, expectStyle } = await openStory(
    'indicators-arcspinner--playground',
    '#share=1.eyJzaXplIjo2NCwiZHVyYXRpb24iOiIxLjdzIn0.1j9wpd6',
  );
  await expectStyle('.meanwhile-arc', '--_duration').toBe('1.7s');
  // The panels only hear of new args once the story has rendered them.
  await expect.poll(() => control('duration').inputValue(), patiently).toBe('1.7s');
  expect(await page.getByRole('slider', { name: 'duration' }).inputValue()).toBe('1700');
  expect(await copy('JSX')).toContain('duration="1.7s"');
});

test.each([1024, 1280])(
  'at %d px, our tabs and tools are in view and no panel scrolls sideways',
  async (width) => {
    const { page } = await openStory('indicators-ringspinner--playground', '', width);
    const isInView = (element: Element) => {
      const { left, right, top, bottom } = element.getBoundingClientRect();
      return [left + 2, right - 2].every((x) =>
        element.contains(document.elementFromPoint(x, (top + bottom) / 2)),
      );
    };
    await page.getByText('Curves').click();
    for (const name of ['Pause', 'Slow', 'Reduced', 'Busy', 'As it is', 'Light', 'LTR'])
      expect(await page.getByText(name, { exact: true }).evaluate(isInView), name).toBe(true);
    for (const name of ['Controls', 'Use it', 'Theme']) {
      const tab = page.getByRole('tab', { name });
      expect(await tab.evaluate(isInView), name).toBe(true);
      await tab.click();
      const parts = page.locator('.workshop:visible');
      await parts.first().waitFor();
      expect(
        await parts.evaluateAll(
          (all) =>
            all.filter(
              (one) =>
                one.scrollWidth > one.clientWidth || one.getBoundingClientRect().right > 1280,
            ).length,
        ),
        name,
      ).toBe(0);
    }
  },
);

test('on a story that lacks the chosen tab, the controls show in its place', async () => {
  const { page, control } = await openStory('indicators-arcspinner--playground');
  await page.getByRole('tab', { name: 'Use it' }).click();
  await page.getByText('Download SVG').waitFor();
  await page.goto(`${url}?path=/story/hocs-states-withloading--playground`);
  await page.getByRole('slider', { name: 'minDuration' }).waitFor();

  await page.getByRole('tab', { name: 'Actions', exact: true }).click();
  await page.goto(`${url}?path=/story/indicators-arcspinner--sizes`);
  await control('thickness').waitFor();
  expect(await page.getByRole('tab', { selected: true }).textContent()).toBe('Controls');
});

test('the toolbar sets the theme, the direction and a background that is not uniform', async () => {
  const { page, expectStyle } = await openStory('indicators-wheelspinner--playground');
  const choose = async (tool: RegExp, name: string) => {
    await page.getByRole('button', { name: tool }).click();
    await page.getByRole('option', { name }).click();
  };
  await choose(/^Theme/, 'Dark');
  await expectStyle('.meanwhile-wheel', 'color').toBe('rgb(236, 238, 250)');
  await choose(/Direction/, 'RTL');
  await expectStyle('.frame', 'direction').toBe('rtl');
  await choose(/background/i, 'Sunset');
  await expectStyle('body', 'background-image').toContain('linear-gradient');
});

test('the user list fetches from its backend, and fails when the control says so', async () => {
  const { page, preview } = await openStory('examples-user-list-liveuserlist--playground');
  await preview.getByText('Ada Sample').waitFor();
  await page.getByRole('radio', { name: 'once' }).check();
  await preview.getByRole('progressbar').waitFor();
  await preview.getByRole('button', { name: 'Try again' }).click();
  await preview.getByText('Ada Sample').waitFor();
  expect(await preview.locator('.frame').getByRole('listitem').count()).toBe(4);
});

test('under Chromatic, and only there, a running spinner is held at a fixed time', async () => {
  const page = await newPage();
  const states = async (query: string) => {
    await openAlone(page, url, `indicators-wheelspinner--playground${query}`);
    return page
      .getByRole('progressbar')
      .evaluate((root) =>
        root
          .getAnimations({ subtree: true })
          .map((one) => (one.playState === 'paused' ? one.currentTime : one.playState)),
      );
  };
  expect(await states('&chromatic=true')).toEqual([7321, 7321]);
  expect(await states('')).toEqual(['running', 'running']);
});

test('TextShimmer is handed over with its words', async () => {
  const { control, copy, expectStyle } = await openStory('indicators-textshimmer--playground');
  await control('duration').fill('3s');
  await expectStyle('.meanwhile-shimmer', '--meanwhile-duration').toBe('3s');
  await expect.poll(() => copy('CSS'), patiently).toContain('--meanwhile-duration: 3s');
  expect(await copy('JSX')).toMatch(/<TextShimmer[^]*Thinking it over…/);
});

const RING = 'indicators-ringspinner--playground';
const LABEL = `読み込み中 "it's" &amp; </b>`;

test('tuned props are handed over as JSX that type-checks, as CSS, and as a link that restores them', async () => {
  const { preview, control, expectStyle, copy } = await openStory(RING);
  // Storybook's own links would drop these values.
  await control('duration').fill('0.8s');
  await control('backgroundColor').fill('oklch(0.3 0.1 260)');
  await expectStyle('.meanwhile-ring', 'background-color').toBe('oklch(0.3 0.1 260)');
  await control('ring1Color').fill('var(--meanwhile-danger)');
  await expectStyle('.meanwhile-ring > span', 'color').toBe('rgb(194, 38, 46)');
  await control('keySplinesIn').fill('0.5 0 0.1 1');
  await control('label').fill(LABEL);
  await preview.getByRole('progressbar', { name: LABEL }).waitFor();

  // It has only the props that differ from their defaults.
  await expect.poll(() => copy('JSX'), patiently).toContain('label=');
  const jsx = await copy('JSX');
  expect(jsx.match(/(?<=^ {2})\w+/gm)!.toSorted()).toEqual([
    'backgroundColor',
    'duration',
    'keySplinesIn',
    'label',
    'ring1Color',
    'size',
  ]);

  using scratch = tempDir(cacheDir);
  const dir = scratch.path;
  const compilerOptions = {
    types: ['vite/client'],
    paths: { 'meanwhile-ui': [join(root, 'src/index.ts')] },
  };
  writeFileSync(
    join(dir, 'tsconfig.json'),
    JSON.stringify({
      extends: join(root, 'tsconfig.json'),
      compilerOptions,
      include: [],
      files: ['snippet.tsx'],
    }),
  );
  const errors = (code: string) => {
    writeFileSync(join(dir, 'snippet.tsx'), code);
    return spawnSync(process.execPath, [join(root, 'node_modules/typescript/bin/tsc')], {
      cwd: dir,
      encoding: 'utf8',
    }).stdout;
  };
  expect(errors(jsx)).toBe('');
  expect(errors(jsx.replace('duration', 'duratoin'))).toContain('duratoin');

  expect(await copy('CSS')).toMatch(
    /--meanwhile-duration: 0\.8s;[^]*--meanwhile-ring-1-color: var\(--meanwhile-danger\);[^]*Still needed as props: label, keySplinesIn\./,
  );

  const link = new URL(await copy('link'));
  expect(link.href).toContain(`${url}?path=/story/${RING}#share=1.`);
  const second = await openStory(RING, link.hash);
  await second.preview.getByRole('progressbar', { name: LABEL }).waitFor();
  await expect.poll(() => second.copy('JSX'), patiently).toBe(jsx);
});

test('a link and a GIF are as on screen, in the dark and on black', async () => {
  const { page, copy } = await openStory(
    'indicators-arcspinner--playground',
    '&globals=theme:dark;backgrounds.value:black',
  );
  const other = await newPage();
  await other.goto(await copy('link'));
  const preview = other.frameLocator('#storybook-preview-iframe');
  await preview.locator('[data-theme=dark]').waitFor();
  await expect
    .poll(
      () => preview.locator('body').evaluate((body) => getComputedStyle(body).backgroundColor),
      patiently,
    )
    .toBe('rgb(0, 0, 0)');

  const [download] = await Promise.all([
    page.waitForEvent('download'),
    page.getByText('Download GIF').click(),
  ]);
  const corner = await page.evaluate(
    async (bytes) => {
      const canvas = new OffscreenCanvas(1, 1).getContext('2d')!;
      canvas.drawImage(await createImageBitmap(new Blob([Uint8Array.from(bytes)])), 0, 0);
      return [...canvas.getImageData(0, 0, 1, 1).data];
    },
    [...readFileSync(await download.path())],
  );
  // A GIF's palette may be a step off.
  expect(Math.max(...corner.slice(0, 3))).toBeLessThan(3);
});

test('a card on Welcome keeps the tuning and the theme', async () => {
  const ui = await StorybookUi.open(
    await newPage(),
    `${url}?path=/story/indicators-arcspinner--playground&globals=theme:dark`,
  );
  await ui.page.getByRole('slider', { name: 'size', exact: true }).fill('77');
  await ui.choose('welcome--docs');
  await ui.preview.getByRole('link', { name: 'ArcSpinner' }).click();
  await ui.preview.locator('[data-theme=dark] .frame').waitFor();
  expect((await ui.story()).args.size).toBe(77);
});

test('a damaged link gives a notice and the defaults', async () => {
  const { page, expectStyle } = await openStory(RING, '#share=1.eyJzaXplIjo1');
  await page.getByText('It is damaged').waitFor();
  await expectStyle('.meanwhile-ring', 'width').toBe('200px');
});

test('the downloaded SVG animates in an <img>', async () => {
  const { page } = await openStory(RING);
  await page.getByRole('tab', { name: 'Use it' }).click();
  const [download] = await Promise.all([
    page.waitForEvent('download'),
    page.getByText('Download SVG').click(),
  ]);
  await page.goto('about:blank');
  await page.setContent(
    `<img src="data:image/svg+xml;base64,${readFileSync(await download.path(), 'base64')}">`,
  );
  const first = await shoot(page.locator('img'));
  expect(first.width).toBe(200);
  await expect
    .poll(async () => difference(first, await shoot(page.locator('img'))), patiently)
    .toBeGreaterThan(0);
});

test('the GIF is downloaded as chosen, and one that would be too large says so', async () => {
  const { page, control } = await openStory('indicators-arcspinner--playground');
  const toPanel = (name: string) => page.getByRole('tab', { name }).click();
  await toPanel('Use it');
  await page.getByLabel('Scale of the GIF').selectOption('2×');
  const [download] = await Promise.all([
    page.waitForEvent('download'),
    page.getByText('Download GIF').click(),
  ]);
  const gif = readFileSync(await download.path());
  expect([download.suggestedFilename(), gif.toString('latin1', 0, 6), gif.readUInt16LE(6)]).toEqual(
    ['ArcSpinner.gif', 'GIF89a', 240],
  );

  await toPanel('Controls');
  await control('size').fill('900');
  await toPanel('Use it');
  await page.getByRole('region', { name: 'JSX' }).getByText('900').waitFor();
  await page.getByText('Download GIF').click();
  expect(
    await page.getByRole('region', { name: 'Files' }).getByRole('alert').textContent(),
  ).toMatch(/1800 px.*1 to 800/);
});

test('the motion tools pause, scrub, slow down, reduce and block', async () => {
  const { page, preview, expectStyle } = await openStory('indicators-arcspinner--playground');
  const press = (name: string) => page.getByText(name, { exact: true }).click();
  const expectRate = () =>
    expect.poll(
      () =>
        preview
          .getByRole('progressbar')
          .evaluate((arc) => arc.getAnimations({ subtree: true })[0]!.playbackRate),
      patiently,
    );
  await press('Pause');
  await expectRate().toBeCloseTo(0, 5);
  const scrub = page.getByRole('slider', { name: 'Scrub' });
  const turned = await preview.locator('.meanwhile-arc span').evaluate((part) => {
    const { a, b } = new DOMMatrix(getComputedStyle(part).transform);
    return Math.atan2(b, a) / 2 / Math.PI;
  });
  // The thumb is at the pose, which lies on a circle.
  await expect
    .poll(
      async () => Math.cos(2 * Math.PI * (Number(await scrub.inputValue()) - turned)),
      patiently,
    )
    .toBeGreaterThan(0.99);
  for (const phase of ['0.5', '0.25']) await scrub.fill(phase);
  await expectStyle('.meanwhile-arc span', 'transform').toMatch(/^matrix\([^,]*, 1, -1, /);
  await press('Play');
  await press('Slow');
  await expectRate().toBe(0.2);
  await press('Reduced');
  await expectStyle('.meanwhile-arc', 'animation-name').toBe('meanwhile-breathe');
  await expectStyle('.meanwhile-arc span', 'animation-name').toBe('none');
  await press('Reduced');
  await expectStyle('.meanwhile-arc', 'animation-name').toBe('none');
  await expectStyle('.meanwhile-arc span', 'animation-name').toBe('meanwhile-four-turns');

  const blocked = preview
    .locator('body')
    .evaluate(
      () =>
        new Promise((resolve) =>
          new PerformanceObserver(
            (tasks) => tasks.getEntries().some(({ duration }) => duration > 1900) && resolve(true),
          ).observe({ type: 'longtask', buffered: true }),
        ),
    );
  await press('Busy');
  expect(await blocked).toBe(true);
});

test('the curve editor writes to the args, by keys and by dragging, and redraws its plots', async () => {
  const { page, expectStyle, copy } = await openStory(RING);
  await page.getByText('Curves').click();
  const plot = () => page.locator('polyline').first().getAttribute('points');
  const before = await plot();
  const point = page.getByRole('slider', { name: 'Out, point 1' });
  for (const key of ['ArrowLeft', 'ArrowLeft', 'Shift+ArrowUp']) await point.press(key);
  await page.getByRole('slider', { name: 'In, point 2' }).hover();
  await page.mouse.down();
  await page.mouse.move(1279, 1099);
  await page.mouse.up();
  await expect.poll(plot, patiently).not.toBe(before);
  await expectStyle('.meanwhile-ring > span', 'animation-timing-function').toBe(
    'cubic-bezier(0.78, 0.1, 0.2, 1)',
  );
  await page.getByRole('tab', { name: 'Use it' }).click();
  await page.getByRole('region', { name: 'JSX' }).getByText('0.6 0 1 0').waitFor();
  expect(await copy('JSX')).toMatch(/keySplinesOut="0.78 0.1 0.2 1"\s+keySplinesIn="0.6 0 1 0"/);
});

test("a docs page gives the command for this Storybook's own address, and the files", async () => {
  const page = await newPage();
  await page.goto(`${url}iframe.html?viewMode=docs&id=hocs-data-withdata--docs`);
  await page.getByText(`npx shadcn add ${url}r/with-data.json`).waitFor();
  await page.getByText('files by hand').click();
  await page.getByText('components/meanwhile/waits/core/sameKey.ts').click();
  await page.getByText('sameKey(item, right').waitFor();
  await expect
    .poll(() => page.locator('.sbdocs-preview pre').first().textContent())
    .toMatch(
      /import \{ fetchJson, withData \} from 'meanwhile-ui';[^]*withData\('profile'[^]*<LiveProfile /,
    );
});

test('stories on one docs page each have their own backend', async () => {
  const page = await newPage();
  await page.goto(`${url}iframe.html?viewMode=docs&id=examples-todos-mytodos--docs`);
  const story = (name: string) =>
    page.locator(`[id^="story--examples-todos-mytodos--${name}"] .frame`);
  await story('playground').getByRole('button', { name: 'Delete Pick a spinner' }).click();
  await story('playground').getByText('Pick a spinner').waitFor({ state: 'detached' });
  await story('loading').getByRole('progressbar').waitFor();
  await story('failing').getByRole('alert').waitFor();
  await story('empty').getByText('Nothing to do.').waitFor();
  await story('recovering').getByRole('button', { name: 'Try again' }).click();
  await story('recovering').getByText('Pick a spinner').waitFor();
  expect(await story('recovering').getByRole('listitem').count()).toBe(3);
});

test('a story that is opened again has a fresh backend', async () => {
  const { page, preview } = await openStory('examples-todos-mytodos--playground');
  await preview.getByRole('button', { name: 'Delete Pick a spinner' }).click();
  await preview.getByText('Pick a spinner').waitFor({ state: 'detached' });
  await page.getByText('Empty', { exact: true }).click();
  await preview.getByText('Nothing to do.').waitFor();
  await page.getByText('Playground', { exact: true }).click();
  await preview.getByText('Delete the last cast').waitFor();
  expect(await preview.locator('.frame').getByRole('listitem').count()).toBe(3);
});

test('the backend still answers after a reload', async () => {
  const { page, preview } = await openStory('examples-user-list-liveuserlist--playground');
  for (let reloads = 0; reloads < 6; reloads++) {
    expect(
      await preview
        .locator('.frame')
        .getByText(/^Ada Sample|failed/)
        .first()
        .textContent(),
    ).toContain('Ada Sample');
    await page.reload();
  }
});

test.each([
  ['examples-sales-screen-side-by-side--playground', 1440, 900],
  ['examples-dashboard-dashboardapp--as-admin', 1280, 720],
])('%s is all in view at %i × %i, and clear of the Chain', async (id, width, height) => {
  const { preview } = await StorybookUi.open(
    await newPage({ viewport: { width, height } }),
    `${url}?path=/story/${id}`,
  );
  const overflow = () =>
    preview.locator('.frame').evaluate((frame) => {
      const { right, bottom } = frame.getBoundingClientRect();
      const chain = document.querySelector('.chain')!.getBoundingClientRect();
      return [right - innerWidth, frame.scrollWidth - frame.clientWidth, bottom - chain.top].filter(
        (px) => px > 0.5,
      );
    });
  await expect.poll(overflow, patiently).toEqual([]);
});

test('a search for "loader" leads to the guide, which shows each wait before it says anything', async () => {
  const { page, preview } = await openStory('indicators-gallery--playground');
  await preview.getByText('TextShimmer').waitFor();
  await page.getByPlaceholder('Find components').fill('loader');
  await page.getByRole('option', { name: /Loader, spinner/ }).click();
  const figures = preview.locator('h1 + .waits figure');
  await expect
    .poll(
      () =>
        figures.evaluateAll((all) =>
          all.map(
            (one) =>
              one.getAnimations({ subtree: true }).length > 0 ||
              !!one.querySelector('[aria-valuenow]'),
          ),
        ),
      patiently,
    )
    .toEqual(Array(7).fill(true));
});
