// npm run export -- arc-spinner --props '{"size":64}' --out arc.gif
import { renameSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { chromium } from 'playwright';
import { decodeShare } from '../../workshop/handoff/shareLink.ts';
import { findBrowser } from '../browser/findBrowser.ts';
import { registryItems } from '../registry/items.js';
import { buildStorybook } from '../storybook/buildStorybook.ts';
import { serve } from '../storybook/serve.ts';
import { runTool, UserError } from '../../review/src/UserError.ts';
import { openExporter } from './openExporter.ts';
import { readExportArguments } from './readExportArguments.ts';

function findIndicator(typed: string): string {
  const all = registryItems().filter(({ files }) =>
    /^src\/spinners\/[A-Z]/.test(files[0]?.path ?? ''),
  );
  const found = all.find(
    ({ title }) => title.toLowerCase() === typed.toLowerCase().replaceAll('-', ''),
  );
  if (!found)
    throw new UserError(
      `There is no indicator "${typed}". There are: ${all.map(({ name }) => name).join(', ')}.`,
    );
  return found.title;
}

function expectRoom(out: string): void {
  const isFolder = (path: string): boolean =>
    statSync(path, { throwIfNoEntry: false })?.isDirectory() ?? false;
  if (!isFolder(dirname(out)))
    throw new UserError(`There is no folder ${dirname(out)}. Make it first.`);
  if (isFolder(out)) throw new UserError(`${out} is a folder. Name a file.`);
}

/** A file that is there stays whole until the new one is. */
function write(out: string, content: Buffer): void {
  const draft = `${out}.${process.pid}.part`;
  try {
    writeFileSync(draft, content);
    renameSync(draft, out);
  } catch (error) {
    rmSync(draft, { force: true });
    throw new UserError(`${out} could not be written (${String(error)}).`);
  }
}

await runTool(async () => {
  const {
    name: typed,
    hash,
    props,
    theme,
    out,
    ...look
  } = readExportArguments(process.argv.slice(2), process.env);
  const name = findIndicator(typed);
  expectRoom(out);

  await using server = await serve(buildStorybook());
  await using browser = await chromium.launch((await findBrowser()).options);
  const exporter = await openExporter(await browser.newPage(), server.url, name, theme);
  const shared = hash ? decodeShare(hash, exporter.props) : { args: {}, ignored: [] };
  if ('problem' in shared) throw new UserError(`The share link cannot be used. ${shared.problem}`);
  if (shared.ignored.length > 0)
    console.warn(`${name} cannot take these from the link: ${shared.ignored.join(', ')}`);

  // A link's props are taken as the Storybook shows them, and typed ones are checked.
  const file = await exporter.make({
    ...look,
    args: { ...shared.args, ...props },
    checked: Object.keys(props),
  });
  write(out, file);
  console.log(
    `Wrote ${out} (${(file.length / 1000).toFixed(1)} kB), in the built-in ${theme} theme.`,
  );
});
