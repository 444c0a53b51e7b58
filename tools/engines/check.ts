// npm run check:engines: in Firefox and WebKit, every indicator has to look as it does in Chromium,
// keep moving while JavaScript blocks the page, and be exported the same. In all three, failed code has to load again.
import { buildStorybook } from '../storybook/buildStorybook.ts';
import { serve } from '../storybook/serve.ts';
import { runTool } from '../../review/src/UserError.ts';
import { checkDrawing, draw, output } from './checkDrawing.ts';
import { checkExports, exportAll } from './checkExports.ts';
import { checkFreezing } from './checkFreezing.ts';
import { checkLazy } from './checkLazy.ts';
import { checkSkeletons } from './checkSkeletons.ts';
import { Display } from './Display.ts';
import { startChromium, startFirefox, startWebKit } from './Engine.ts';
import { site } from './site.ts';

await runTool(async () => {
  await using server = await serve(site);
  await using chromium = await startChromium();
  const reference = await draw(chromium, server.url, 'plain');
  await using storybook = await serve(buildStorybook());
  const files = await exportAll(chromium, storybook.url);
  const results = [await checkSkeletons(chromium, server.url), await checkLazy(chromium)];
  for (const startEngine of [startFirefox, startWebKit]) {
    await using display = await Display.open();
    await using engine = await startEngine(display);
    results.push(await checkDrawing(engine, server.url, reference));
    results.push(await checkFreezing(engine, display, server.url));
    results.push(await checkExports(engine, storybook.url, files));
    // Last: after so many pages, WebKit has missed the moment at which the check for freezing looks.
    results.push(await checkSkeletons(engine, server.url));
    results.push(await checkLazy(engine));
  }
  console.log(`The pictures are in ${output}`);
  return results.every(Boolean);
});
