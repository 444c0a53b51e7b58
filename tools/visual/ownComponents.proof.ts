// Adds a badge, a dialog and the guide's HOC as the docs say, and uses them from the packed package.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { cpSync, mkdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { chromium } from 'playwright';
import { findBrowser } from '../browser/findBrowser.ts';
import { buildStorybook } from '../storybook/buildStorybook.ts';
import { serve } from '../storybook/serve.ts';
import { Sandbox } from '../testing/Sandbox.ts';

const APP = `
import { renderToStaticMarkup } from 'react-dom/server';
import { Badge, Dialog, withOnline } from 'meanwhile-ui';

const Status = withOnline(({ online, name }: { online: boolean; name: string }) => (
  <Badge tone="danger">{name} is {online ? 'online' : 'offline'}</Badge>
));
// @ts-expect-error It would compile if the HOC were \`any\`.
export const wrong = <Status />;
console.log(renderToStaticMarkup(<Dialog open title="Sample"><Status name="Sample" /></Dialog>));
`;

await test("a team's own components", async (steps) => {
  using box = new Sandbox();
  // With only their stories, it builds sooner.
  box.edit(
    '.storybook/main.ts',
    /stories: \[.*\]/,
    "stories: ['../stories/components/*.stories.tsx']",
  );
  cpSync(join(import.meta.dirname, 'samples'), box.dir, { recursive: true });
  box.edit('vite.config.ts', 'plugins:', 'resolve: { tsconfigPaths: true }, plugins:');
  box.edit('tsconfig.json', '"strict"', '"paths": { "@/*": ["./src/*"] }, "strict"');
  rmSync(join(box.dir, 'stories/baselines'), { recursive: true });
  box.commit();
  function exec(dir: string, command: string, ...args: string[]): string {
    const { status, stdout, stderr } = spawnSync(command, args, {
      cwd: join(box.dir, dir),
      encoding: 'utf8',
    });
    assert.equal(status, 0, stdout + stderr);
    return stdout;
  }

  const docs = box.read('docs/your-components.md');
  for (const [, file = '', text = ''] of docs.matchAll(/^`(\S+)`:\n\n```\w+\n([^]*?)```/gm))
    box.write(file, text);
  const guide = box
    .read('stories/guides/snippets/writing.tsx')
    .replace(/^import .*createHoc.*/m, `${/(?<=`)import \{ createHoc.*?(?=`)/.exec(docs)?.[0]};`)
    .replace(/^\/\/ #.*\n/gm, '');
  box.write('src/components/withOnline.tsx', `'use client';\n\n${guide}`);

  await steps.test('one command checks each, and passes once its stories are approved', () => {
    const first = box.run('tools/component.ts', 'Badge');
    assert.equal(first.status, 1, first.output);
    assert.match(first.output, /New: 1 story/);
    assert.equal(first.output.match(/^FAILED/gm)?.length, 1, first.output);
    // An export that is written by hand does as well.
    box.write(
      'src/index.ts',
      `${box.read('src/index.ts')}export { Dialog, type DialogProps } from './components/Dialog';\n`,
    );
    const approval = box.run('review/src/cli.ts', 'approve');
    assert.equal(approval.status, 0, approval.output);
    const { status, output } = box.run('tools/component.ts', 'withOnline');
    assert.equal(status, 0, output);
    assert.match(output, /Passed .* What every HOC has to do/);
  });

  await steps.test(
    'one that cannot be shipped is checked and left out, and no file changes',
    () => {
      box.write('src/components/Logo.tsx', 'export const Logo = (): null => null;\n');
      box.commit();
      const { status, output } = box.run('tools/component.ts', 'Banner');
      assert.equal(status, 0, output);
      assert.match(
        output,
        /Banner is left out of the package and the registry: .*module.css needs a bundler/,
      );
      // The command goes the same way for any other reason.
      const whyNot = (name: string): string =>
        box.run(
          '--print',
          `require('./tools/package/whyUnshippable.js').whyUnshippable(['src/components/${name}.tsx'])`,
        ).output;
      assert.match(whyNot('Notice'), /imports @\/components, which an app may not have/);
      assert.match(whyNot('Status'), /imports @tanstack\/react-query, which an app may not have/);
      assert.match(box.run('tools/component.ts', 'Logo').output, /Logo has no story/);
      assert.equal(box.git('status', '--porcelain'), '');
    },
  );

  await steps.test(
    'each has controls, Use it, and a docs page with its registry item',
    async () => {
      await using server = await serve(buildStorybook(box.dir));
      await using browser = await chromium.launch((await findBrowser()).options);
      const page = await browser.newPage();
      await page.goto(`${server.url}?path=/story/components-badge--playground`);
      await page.getByRole('radio', { name: 'neutral' }).check();
      await page.getByRole('tab', { name: 'Use it' }).click();
      await page.getByText('<Badge tone="neutral">Overdue</Badge>').waitFor();
      await page.getByText(`npx shadcn add ${server.url}r/badge.json`).waitFor();
      for (const [id, item] of Object.entries({ dialog: 'dialog', withonline: 'with-online' })) {
        await page.goto(`${server.url}iframe.html?viewMode=docs&id=components-${id}--docs`);
        await page.getByText(`npx shadcn add ${server.url}r/${item}.json`).waitFor();
      }
      await page.goto(`${server.url}?path=/story/components-banner--playground`);
      await page.getByRole('tab', { name: 'Controls' }).click();
      await page.locator('textarea[name=text]').fill('Sample news');
      const banner = page
        .frameLocator('#storybook-preview-iframe')
        .locator('.frame')
        .getByText('Sample news');
      const look = await banner.evaluate((one) => {
        const { fontFamily, color } = getComputedStyle(one);
        return [fontFamily, color, one.clientWidth > 0.9 * innerWidth];
      });
      assert.deepEqual(look, ['serif', 'rgb(0, 60, 0)', true]);
      assert.match(box.read('registry.json'), /components\/meanwhile\/components\/Badge.css/);
    },
  );

  await steps.test('they work from the packed package, with their CSS and their types', () => {
    const installed = 'app/node_modules/meanwhile-ui';
    mkdirSync(join(box.dir, installed), { recursive: true });
    exec('.', 'npm', 'pack', '--pack-destination', 'app');
    exec(
      installed,
      'tar',
      '--extract',
      '--strip-components=1',
      '--file',
      '../../meanwhile-ui-0.1.0.tgz',
    );
    box.write('app/package.json', '{ "type": "module" }');
    box.write('app/main.tsx', APP);
    const compilerOptions = { strict: true, jsx: 'react-jsx', module: 'nodenext', types: [] };
    box.write('app/tsconfig.json', JSON.stringify({ compilerOptions, files: ['main.tsx'] }));
    exec('app', process.execPath, '../node_modules/typescript/bin/tsc');
    assert.match(
      exec('app', process.execPath, 'main.js'),
      /<dialog.*<span class="badge".*Sample is online/,
    );
    assert.match(box.read(`${installed}/dist/styles.css`), /^\.badge \{[^]*^\.dialog \{/m);
  });
});
