// npm run check:engines: in Firefox and WebKit, every indicator has to look as it does in Chromium,
// keep moving while JavaScript blocks the page, and be exported the same. In all three, failed code has to load again.
import { buildStorybook } from '../storybook/buildStorybook.ts';
import { serve } from '../storybook/serve.ts';
import { runTool } from '../../review/src/UserError.ts';
import { checkDrawing, draw, output } from './checkDrawing.ts';
import { checkExports, exportAll } from './checkExports.ts';
import { checkFreezing } from './checkFreezing.ts';
import { buildLazyApp, checkLazy } from './checkLazy.ts';
import { checkSkeletons } from './checkSkeletons.ts';
import { Display } from './Display.ts';
import { startChromium, startFirefox, startWebKit, type Engine } from './Engine.ts';
import { site } from './site.ts';

await runTool(async () => {
  await buildLazyApp();
  await using server = await serve(site);
  await using chromium = await startChromium();
  const reference = await draw(chromium, server.url, 'plain');
  await using storybook = await serve(buildStorybook());
  const files = await exportAll(chromium, storybook.url);
  const results: boolean[] = [];
  await using stack = new AsyncDisposableStack();
  const others: Engine[] = [];
  // The check for freezing counts frames, so each engine has the machine to itself for it.
  // It also has to come early: after many pages, WebKit has missed the moment at which it looks.
  for (const startEngine of [startFirefox, startWebKit]) {
    const display = stack.use(await Display.open());
    const engine = stack.use(await startEngine(display));
    results.push(await checkDrawing(engine, server.url, reference));
    results.push(await checkFreezing(engine, display, server.url));
    await engine.open('about:blank');
    others.push(engine);
  }
  await Promise.all([
    checkLazy(chromium).then((passed) => results.push(passed)),
    ...others.map(async (engine) =>
      results.push(
        await checkExports(engine, storybook.url, files),
        await checkSkeletons(engine, server.url),
        await checkLazy(engine),
      ),
    ),
  ]);
  console.log(`The pictures are in ${output}`);
  return results.every(Boolean);
});
