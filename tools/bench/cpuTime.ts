import type { Browser, CDPSession } from 'playwright';

/** Opening one gives every page some work, which would be measured too. */
const sessions = new WeakMap<Browser, CDPSession>();

/** The seconds of CPU that all of the browser's processes have used so far. */
export async function cpuTime(browser: Browser): Promise<number> {
  const session = sessions.get(browser) ?? (await browser.newBrowserCDPSession());
  sessions.set(browser, session);
  const { processInfo } = await session.send('SystemInfo.getProcessInfo');
  return processInfo.reduce((sum, process) => sum + process.cpuTime, 0);
}
