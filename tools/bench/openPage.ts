import type { Browser, CDPSession, Page } from 'playwright';
import type { Bundle } from './bundle.ts';

export interface BenchPage extends AsyncDisposable {
  page: Page;
  session: CDPSession;
  /** One of the DevTools protocol's performance metrics. */
  metric: (name: string) => Promise<number>;
  /** The JavaScript heap after a collection, in kB. */
  heap: () => Promise<number>;
}

/** A page that runs a bundle. It has room for 10 × 10 spinners of 40 px, and the rest are below the fold. */
export async function openPage(browser: Browser, { js, css }: Bundle): Promise<BenchPage> {
  const page = await browser.newPage({ viewport: { width: 480, height: 480 } });
  const layout =
    'body { margin: 0 } #root { display: grid; grid: auto-flow 48px / repeat(10, 48px) }';
  await page.setContent(`<!doctype html><style>${layout}${css}</style><div id="root"></div>`);
  await page.addScriptTag({ type: 'module', content: js });
  await page.waitForFunction(() => 'run' in window);
  const session = await page.context().newCDPSession(page);
  await session.send('Performance.enable');
  const metric = async (name: string): Promise<number> =>
    (await session.send('Performance.getMetrics')).metrics.find((each) => each.name === name)
      ?.value ?? Number.NaN;
  async function heap(): Promise<number> {
    await session.send('HeapProfiler.collectGarbage');
    return (await metric('JSHeapUsedSize')) / 1000;
  }
  return { page, session, metric, heap, [Symbol.asyncDispose]: () => page.close() };
}
