// Installs the library into real apps, builds them, and runs them in a browser or a test runner.
import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { chromium, type BrowserContextOptions, type Locator, type Page } from 'playwright';
import { findBrowser } from '../browser/findBrowser.ts';
import { registryItems } from '../registry/items.js';
import { buildStorybook } from '../storybook/buildStorybook.ts';
import { serve } from '../storybook/serve.ts';
import { difference, ink, shoot } from '../testing/pixels.ts';
import { root } from '../workspace.ts';
import { appEnv, SampleApp } from './SampleApp.ts';

await using browser = await chromium.launch((await findBrowser()).options);
using shadcn = await SampleApp.install('shadcn');
const tarball = await shadcn.packLibrary();

/** Opens a page, does `inspect`, and fails if anything reached the console as an error or a warning. */
async function visit(
  url: string,
  inspect: (page: Page) => Promise<unknown>,
  options?: BrowserContextOptions,
): Promise<void> {
  const page = await browser.newPage({ viewport: { width: 500, height: 400 }, ...options });
  await page.goto(url);
  await inspect(page);
  const problems = (await page.consoleMessages()).filter((message) =>
    /error|warning/.test(message.type()),
  );
  assert.deepEqual(
    [...problems.map((message) => message.text()), ...(await page.pageErrors())],
    [],
  );
  await page.close();
}

async function assertMoves(
  page: Page,
  name: string,
  spinner: Locator | Page = page.getByRole('progressbar', { name }).first(),
): Promise<void> {
  const first = await shoot(spinner);
  assert.ok(ink(first) > 0, `${name} is blank`);
  for (let frame = 0; difference(first, await shoot(spinner)) === 0; frame++)
    assert.ok(frame < 20, `${name} stands still`);
}

async function assertViteAppWorks(app: SampleApp, headers?: Record<string, string>): Promise<void> {
  await using server = await serve(join(app.dir, 'dist'), headers);
  await visit(server.url, async (page) => {
    await page.getByText('Loaded: Sample').waitFor();
    await assertMoves(page, 'Loading');
  });
}

async function buildViteApp(app: SampleApp): Promise<void> {
  await app.run('tsc');
  await app.run('vite', 'build', '--base=./');
}

await test('a Vite app on React 19 works with items added by the shadcn CLI', async () => {
  using app = await SampleApp.install('vite-copied');
  await using storybook = await serve(buildStorybook());
  const add = (...names: string[]): Promise<string> =>
    shadcn.run(
      'shadcn',
      'add',
      '--yes',
      '--cwd',
      app.dir,
      ...names.map((name) => `${storybook.url}r/${name}.json`),
    );
  await add('arc-spinner', 'with-data');
  await add('with-loading', 'with-error', 'compose', 'fetch-json');
  const file = 'waits/loading/LoadingGate.tsx';
  assert.equal(
    readFileSync(join(app.dir, 'src/components/meanwhile', file), 'utf8'),
    readFileSync(join(root, 'src', file), 'utf8'),
  );
  await buildViteApp(app);
  await assertViteAppWorks(app);
});

await test('an app in JavaScript works with files from the shadcn CLI, and from the copy command', async () => {
  await using storybook = await serve(buildStorybook());
  const names = ['arc-spinner', 'with-data', 'fetch-json'];
  const ways: ((app: SampleApp) => Promise<string>)[] = [
    (app) =>
      shadcn.run(
        'shadcn',
        'add',
        '--yes',
        '--cwd',
        app.dir,
        ...names.map((name) => `${storybook.url}r/js/${name}.json`),
      ),
    (app) => app.copy(...names, '--js'),
    (app) => app.copy(...names),
  ];
  for (const add of ways) {
    using app = await SampleApp.install('vite-javascript');
    await add(app);
    await app.run('vite', 'build', '--base=./');
    await assertViteAppWorks(app);
  }
});

await test('the shadcn CLI builds the registry.json at the root into the items that the Storybook serves', async () => {
  const output = join(shadcn.dir, 'built');
  await shadcn.run('shadcn', 'build', '--cwd', root, '--output', output);
  for (const { meta: _, ...item } of registryItems())
    assert.partialDeepStrictEqual(
      JSON.parse(readFileSync(join(output, `${item.name}.json`), 'utf8')),
      item,
    );
});

await test('a Vite app on React 18 works with the packed package, under a strict CSP too', async () => {
  using app = await SampleApp.install('vite-package', tarball);
  assert.ok(!existsSync(join(app.dir, 'node_modules/@apollo')));
  assert.match(await app.node('server.js'), /role="progressbar"/);
  await buildViteApp(app);
  await assertViteAppWorks(app);
  await assertViteAppWorks(app, { 'Content-Security-Policy': "default-src 'self'" });
});

await test('the guide "Your theme" ties our tokens to a shadcn theme, and Tailwind classes to ours', async () => {
  using app = await SampleApp.install('vite-tailwind', tarball);
  await buildViteApp(app);
  await using server = await serve(join(app.dir, 'dist'));
  await visit(server.url, async (page) => {
    const style = (selector: string, property: string): Promise<string> =>
      page
        .locator(selector)
        .first()
        .evaluate((one, name) => getComputedStyle(one).getPropertyValue(name), property);
    for (const id of ['#light', '#dark']) {
      const same = async (ours: [string, string], theirs: string): Promise<void> =>
        assert.equal(
          await style(`${id} ${ours[0]}`, ours[1]),
          await style(`${id} i`, theirs),
          ours[0],
        );
      await same(['[aria-label=Arc] svg', 'stroke'], 'color');
      await same(['[aria-label=Ring] svg', 'stroke'], 'color');
      await same(['[role=alert] button', 'background-color'], 'background-color');
      await same(['[role=alert] svg', 'stroke'], 'border-top-color');
      assert.equal(await style(`${id} [aria-label=Ring]`, 'background-color'), 'rgba(0, 0, 0, 0)');
      assert.equal(await style(`${id} [role=alert]`, 'border-radius'), '4px');
    }
    assert.notEqual(await style('#light i', 'color'), await style('#dark i', 'color'));
    const branded = ['background-color', 'color', 'border-radius'].map((name) =>
      style('.bg-brand', name),
    );
    assert.deepEqual(await Promise.all(branded), ['rgb(147, 173, 255)', 'rgb(15, 18, 32)', '3px']);
  });
});

await test("the package and copied files load in an app's unit tests, in Jest and Vitest on jsdom", async () => {
  using app = await SampleApp.install('unit-tests', tarball);
  await app.copy('ring-spinner');
  await app.run('vitest', 'run', '--environment=jsdom', '--globals');
  await app.run('jest', '--env=jsdom', 'package.test');
  writeFileSync(join(app.dir, 'empty.js'), '');
  const mapper = JSON.stringify({ '\\.css$': '<rootDir>/empty.js' });
  await app.run('jest', '--env=jsdom', `--moduleNameMapper=${mapper}`, 'copied.test');
  // With two copies, a provider from one would not reach a HOC from the other.
  const compare =
    "import('meanwhile-ui').then((ui) => console.log(ui === require('meanwhile-ui')))";
  assert.equal((await app.node('--eval', compare)).trim(), 'true');
});

await test('a Next.js app has spinners that move without JavaScript, and chains that hydrate', async (context) => {
  using app = await SampleApp.install('next', tarball);
  await app.copy('wheel-spinner', 'loading-grid');
  await app.run('next', 'build');
  const server = spawn(
    process.execPath,
    ['node_modules/next/dist/bin/next', 'start', '--hostname', '127.0.0.1', '--port', '0'],
    { cwd: app.dir, env: appEnv },
  );
  context.after(() => server.kill());
  const url = await new Promise<string>((resolve, reject) => {
    server.stdout.on('data', (text) =>
      /http:\/\/127\.0\.0\.1:\d+/.exec(String(text))?.forEach(resolve),
    );
    server.on('exit', () => reject(new Error('Next.js did not start.')));
  });

  await visit(url, (page) => assertMoves(page, 'From the server'), { javaScriptEnabled: false });
  await visit(`${url}/slow`, (page) => assertMoves(page, 'From loading.tsx'), {
    javaScriptEnabled: false,
  });
  await visit(url, async (page) => {
    await page.getByText('Loaded: Sample at 500').waitFor();
    await page.getByText('Shown in place').waitFor();
  });
  await visit(`${url}/slow`, (page) => page.getByText('Arrived').waitFor());

  await context.test('a skeleton and a shimmer in loading.tsx move with JavaScript off', () =>
    visit(
      `${url}/article`,
      async (page) => {
        assert.equal(
          await page.locator('body').ariaSnapshot(),
          '- progressbar "Loading the article"\n- text: Writing it…',
        );
        await assertMoves(page, 'The skeleton', page.locator('[inert] article'));
        await assertMoves(page, 'The shimmer', page.getByText('Writing it…'));
      },
      { javaScriptEnabled: false },
    ),
  );

  await context.test(
    'a skeleton of withSuspense streams first, and nothing shifts when the data follows',
    async () => {
      // Also on a second request, when the server has met the sample before.
      for (const _ of [1, 2]) {
        await using page = await browser.newPage();
        await page.goto(`${url}/stream`, { waitUntil: 'commit' });
        const before = await page.getByText('Below').boundingBox();
        await page.getByRole('progressbar').waitFor();
        assert.equal(await page.locator('[data-skeleton=auto] li').count(), 2);
        await page.getByRole('listitem').getByText('Second name').waitFor();
        assert.deepEqual(await page.getByText('Below').boundingBox(), before);
        assert.deepEqual(await page.pageErrors(), []);
      }
    },
  );

  await context.test('the recipe for PageProgress ends however a navigation ends', async () => {
    await using page = await browser.newPage();
    await page.goto(`${url}/links/start`, { waitUntil: 'networkidle' });
    const bar = page.locator('.meanwhile-page');
    for (const [ways, outcome] of [
      [['slow'], 'At slow'],
      [['broken', 'quick'], 'At quick'],
      [['broken'], 'That failed'],
    ] as const) {
      await page.getByText(`To ${ways[0]}`).click();
      await bar.waitFor();
      if (ways[1]) await page.getByText(`To ${ways[1]}`).click();
      await page.getByText(outcome).waitFor();
      await bar.waitFor({ state: 'detached' });
    }
  });

  await context.test('a failed session check hides a form and keeps its text', () =>
    visit(`${url}/session`, async (page) => {
      await page.getByText('Seen').waitFor();
      await page.getByLabel('Note').fill('typed');
      await page.getByText('Fail the check').click();
      await page.getByLabel('Note').waitFor({ state: 'hidden' });
      await page.getByText('Try again').click();
      assert.equal(await page.getByRole('textbox').inputValue(), 'typed');
    }),
  );

  await context.test("a boundary lets the framework's signals through, and no crash", async () => {
    const outcomes = {
      redirect: 'Arrived',
      notFound: 'Own not-found page',
      forbidden: 'Own forbidden page',
      unauthorized: 'Own unauthorized page',
      crash: 'Something went wrong',
    };
    await using page = await browser.newPage();
    for (const place of ['render', 'loader']) {
      for (const [act, outcome] of Object.entries(outcomes)) {
        await page.goto(`${url}/signals`, { waitUntil: 'networkidle' });
        await page.getByText(`${act} in a ${place}`).click();
        await page.getByText(outcome).waitFor();
      }
    }
  });
});
