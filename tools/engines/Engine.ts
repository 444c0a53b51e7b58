import { once } from 'node:events';
import { existsSync, mkdirSync } from 'node:fs';
import { createServer } from 'node:net';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { chromium } from 'playwright';
import { findBrowser } from '../browser/findBrowser.ts';
import { SCREEN, type Display } from './Display.ts';

/** The least that a browser has to do for this check. Playwright drives only its own builds of the other two. */
export interface Engine extends AsyncDisposable {
  name: string;
  open: (url: string) => Promise<unknown>;
  /** The value of an expression in the page, which has to be text. */
  evaluate: (expression: string) => Promise<string>;
  /** A PNG of the whole page. */
  shoot: () => Promise<Buffer>;
}

async function freePort(): Promise<number> {
  await using server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  return Object(server.address()).port;
}

export async function startChromium(): Promise<Engine> {
  const { options, version } = await findBrowser();
  const browser = await chromium.launch(options);
  const page = await browser.newPage();
  return {
    name: `Chromium ${version}`,
    open: (url) => page.goto(url),
    evaluate: (expression) => page.evaluate(expression),
    shoot: () => page.screenshot({ fullPage: true, animations: 'allow' }),
    [Symbol.asyncDispose]: () => browser.close(),
  };
}

/** Through WebDriver BiDi. */
export async function startFirefox(display: Display): Promise<Engine> {
  const profile = join(display.dir, 'profile');
  mkdirSync(profile);
  const size = ['--width', `${SCREEN.width}`, '--height', `${SCREEN.height}`];
  const flags = ['--no-remote', '--profile', profile, '--remote-debugging-port', '0', ...size];
  const command =
    process.env.FIREFOX_PATH ?? (existsSync('/usr/bin/firefox-esr') ? 'firefox-esr' : 'firefox');
  // Firefox's remote agent turns off telemetry and updates by itself.
  const socket = new WebSocket(
    `${await display.start(command, flags, /ws:\/\/127\.0\.0\.1:\d+/)}/session`,
  );
  await once(socket, 'open');
  async function send<Result>(method: string, params: object): Promise<Result> {
    socket.send(JSON.stringify({ id: 1, method, params }));
    const [{ data }] = await once(socket, 'message');
    const { error, message, result } = JSON.parse(data);
    if (error) throw new Error(`Firefox: ${message}`);
    return result;
  }
  const { capabilities } = await send<{ capabilities: { browserVersion: string } }>('session.new', {
    capabilities: {},
  });
  const { context } = await send<{ context: string }>('browsingContext.create', { type: 'tab' });
  return {
    name: `Firefox ${capabilities.browserVersion}`,
    open: (url) => send('browsingContext.navigate', { context, url, wait: 'complete' }),
    async evaluate(expression) {
      const params = { expression, target: { context }, awaitPromise: false };
      return (await send<{ result: { value: string } }>('script.evaluate', params)).result.value;
    },
    shoot: async () =>
      Buffer.from(
        (
          await send<{ data: string }>('browsingContext.captureScreenshot', {
            context,
            origin: 'document',
          })
        ).data,
        'base64',
      ),
    [Symbol.asyncDispose]: async () => socket.close(),
  };
}

/** WebKitGTK, through WebDriver. */
export async function startWebKit(display: Display): Promise<Engine> {
  const port = await freePort();
  await display.start('WebKitWebDriver', [`--port=${port}`]);
  async function send<Result>(method: string, path: string, body?: object): Promise<Result> {
    const response = await fetch(`http://127.0.0.1:${port}${path}`, {
      method,
      // While an idle connection is open, the driver can take seconds to answer.
      headers: { Connection: 'close' },
      body: JSON.stringify(body),
    });
    const { value } = await response.json();
    if (!response.ok) throw new Error(`WebKit: ${value.message}`);
    return value;
  }
  for (let tries = 0; tries < 50 && !(await send('GET', '/status').catch(() => false)); tries++)
    await setTimeout(100);
  const { sessionId, capabilities } = await send<{
    sessionId: string;
    capabilities: { browserVersion: string };
  }>('POST', '/session', { capabilities: {} });
  const session = `/session/${sessionId}`;
  await send('POST', `${session}/window/rect`, SCREEN);
  return {
    name: `WebKitGTK ${capabilities.browserVersion}`,
    open: (url) => send('POST', `${session}/url`, { url }),
    evaluate: (expression) =>
      send('POST', `${session}/execute/sync`, { script: `return ${expression}`, args: [] }),
    shoot: async () => Buffer.from(await send<string>('GET', `${session}/screenshot`), 'base64'),
    [Symbol.asyncDispose]: () => send('DELETE', session),
  };
}
