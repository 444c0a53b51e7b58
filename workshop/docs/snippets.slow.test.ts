// Compiles all the code that the built Storybook hands out against the built package.
import { spawnSync } from 'node:child_process';
import {
  appendFileSync,
  globSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { dirname, join, parse } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { buildPackage } from '../../tools/package/buildPackage.ts';
import { builtStorybook } from '../../tools/testing/builtStorybook.ts';
import { testBrowser } from '../../tools/testing/testBrowser.ts';
import { cacheDir, root } from '../../tools/workspace.ts';

const { dir, url, entries } = await builtStorybook();
const newPage = testBrowser();

/** The code under each story that has any, but for examples, which show their own files. */
async function codeOfStories(): Promise<[id: string, code: string][]> {
  const page = await newPage();
  await page.goto(`${url}iframe.html?viewMode=docs&id=welcome--docs`);
  await page.locator('.meanwhile-indicator').first().waitFor();
  const ids = entries.flatMap(({ id, type }) => (type === 'story' ? id : []));
  return page.evaluate(async (all) => {
    const found: [string, string][] = [];
    for (const storyId of all) {
      const { parameters, initialArgs } = await Reflect.get(
        window,
        '__STORYBOOK_PREVIEW__',
      ).loadStory({ storyId });
      const { canvas, source } = parameters.docs;
      if (canvas.sourceState === 'none' || storyId.startsWith('examples-')) continue;
      found.push([storyId, await source.transform('', { args: initialArgs, parameters })]);
    }
    return found;
  }, ids);
}

test(
  'every snippet under a story, and every import in llms.txt, compiles',
  { timeout: 120_000 },
  async () => {
    const app = mkdtempSync(join(cacheDir, 'snippets-'));
    onTestFinished(() => rmSync(app, { recursive: true }));
    function write(name: string, text: string) {
      mkdirSync(dirname(join(app, name)), { recursive: true });
      writeFileSync(join(app, name), text);
    }

    const snippets = await codeOfStories();
    expect(snippets.length).toBeGreaterThan(100);
    for (const [id, code] of snippets) write(`${id}.tsx`, code);
    // What a snippet wraps stands for the reader's own components.
    for (const file of globSync(
      ['stories/{parts,hocs/parts,backend}/*.ts*', 'src/examples/*/*.ts*'],
      { cwd: root },
    ))
      write(`your/${parse(file).name}.ts`, `export * from ${JSON.stringify(join(root, file))};`);

    for (const file of globSync('stories/hocs/*/demos.tsx', { cwd: root }))
      appendFileSync(
        join(app, 'your/demos.ts'),
        `export * from ${JSON.stringify(join(root, file))};`,
      );

    const imports = readFileSync(join(dir, 'llms.txt'), 'utf8').match(/(?<=`)import .*?;/g)!;
    expect(imports.length).toBeGreaterThan(150);
    imports.forEach((line, index) =>
      write(`llms-${index}.ts`, line.replace('./components/meanwhile', 'copied')),
    );

    const dist = buildPackage();
    const paths = {
      'meanwhile-ui': [join(dist, 'index.d.ts')],
      'meanwhile-ui/apollo': [join(dist, 'apollo/index.d.ts')],
      'copied/*': [join(root, 'src/*')],
    };
    const compilerOptions = { paths, noUnusedLocals: false };
    write(
      'tsconfig.json',
      JSON.stringify({
        extends: join(root, 'tsconfig.json'),
        compilerOptions,
        include: ['*'],
        exclude: [],
      }),
    );
    const tsc = [join(root, 'node_modules/typescript/bin/tsc'), '--pretty', 'false'];
    const { status, stdout } = spawnSync(process.execPath, tsc, { cwd: app, encoding: 'utf8' });
    expect({ status, stdout }).toEqual({ status: 0, stdout: '' });
  },
);

test("Storybook's own snippets, which take every component for an export, are not published", () => {
  const published = globSync(['manifests/*', 'services/core/story-docs/*'], { cwd: dir });
  expect(published).not.toEqual([]);
  expect(
    published.filter((file) =>
      /"(snippet|import|error)":/.test(readFileSync(join(dir, file), 'utf8')),
    ),
  ).toEqual([]);
});
