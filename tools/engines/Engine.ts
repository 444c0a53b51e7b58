import { spawn, type ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { chromium } from 'playwright';
import { findBrowser } from '../browser/findBrowser.ts';
import { UserError } from '../UserError.ts';

/** The least that a browser has to do for this check. Playwright drives only its own builds of the other two. */
export interface Engine extends AsyncDisposable {
  name: string;
  open: (url: string) => Promise<unknown>;
  /** A PNG of the whole page. */
  shoot: () => Promise<Buffer>;
}

async function start(command: string, args: string[], env?: object): Promise<ChildProcess> {
  const child = spawn(command, args, { env: { ...process.env, ...env } });
  await once(child, 'spawn').catch(() => {
    throw new UserError(
      `${command} is not installed. On Debian: apt install firefox-esr webkit2gtk-driver xvfb`,
    );
  });
  return child;
}

/** The first match of `pattern` in what a process prints. */
function printed(child: ChildProcess, pattern: RegExp): Promise<string> {
  return new Promise((resolve, reject) => {
    for (const stream of [child.stdout, child.stderr])
      stream?.on('data', (text) => pattern.exec(String(text))?.forEach(resolve));
    child.on('exit', () => reject(new Error(`${child.spawnfile} ended before it was ready.`)));
  });
}

async function stop(child: ChildProcess): Promise<void> {
  if (child.kill()) await once(child, 'exit');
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
    shoot: () => page.screenshot({ fullPage: true, animations: 'allow' }),
    [Symbol.asyncDispose]: () => browser.close(),
  };
}

/** Through WebDriver BiDi. */
export async function startFirefox(): Promise<Engine> {
  const profile = mkdtempSync(join(tmpdir(), 'meanwhile-'));
  const flags = ['--headless', '--no-remote', '--profile', profile, '--remote-debugging-port', '0'];
  // Firefox's remote agent turns off telemetry and updates by itself.
  const child = await start(process.env.FIREFOX_PATH ?? 'firefox-esr', flags);
  const socket = new WebSocket(`${await printed(child, /ws:\/\/127\.0\.0\.1:\d+/)}/session`);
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
    async [Symbol.asyncDispose]() {
      socket.close();
      await stop(child);
      rmSync(profile, { recursive: true, force: true, maxRetries: 5 });
    },
  };
}

/** WebKitGTK, through WebDriver, on a display of its own. */
export async function startWebKit(): Promise<Engine> {
  const display = await start('Xvfb', ['-displayfd', '1', '-screen', '0', '1400x1300x24']);
  const DISPLAY = `:${(await printed(display, /^\d+$/m)).trim()}`;
  const port = await freePort();
  const driver = await start('WebKitWebDriver', [`--port=${port}`], { DISPLAY }).catch(
    async (error: unknown) => {
      await stop(display);
      throw error;
    },
  );
  async function send<Result>(method: string, path: string, body?: object): Promise<Result> {
    const response = await fetch(`http://127.0.0.1:${port}${path}`, {
      method,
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
  await send('POST', `${session}/window/rect`, { width: 1300, height: 1250 });
  return {
    name: `WebKitGTK ${capabilities.browserVersion}`,
    open: (url) => send('POST', `${session}/url`, { url }),
    shoot: async () => Buffer.from(await send<string>('GET', `${session}/screenshot`), 'base64'),
    async [Symbol.asyncDispose]() {
      await send('DELETE', session);
      await stop(driver);
      await stop(display);
    },
  };
}
