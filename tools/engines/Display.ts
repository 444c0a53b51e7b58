import { spawn, type ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Picture } from '../testing/pixels.ts';
import { UserError } from '../../review/src/UserError.ts';

export const SCREEN = { width: 1400, height: 1900 };

/** An X display of its own, and the programs on it. */
export class Display implements AsyncDisposable {
  readonly dir: string = mkdtempSync(join(tmpdir(), 'meanwhile-'));
  readonly #children: ChildProcess[] = [];
  #name = '';

  static async open(): Promise<Display> {
    const display = new Display();
    const size = `${SCREEN.width}x${SCREEN.height}x24`;
    const flags = [
      '-displayfd',
      '1',
      '-nolisten',
      'tcp',
      '-fbdir',
      display.dir,
      '-screen',
      '0',
      size,
    ];
    display.#name = `:${await display.start('Xvfb', flags, /^\d+$/m)}`;
    return display;
  }

  /** Starts a program. With `ready`, it waits for the program to print that, and gives the match. */
  async start(command: string, args: string[], ready?: RegExp): Promise<string> {
    const { WAYLAND_DISPLAY: _, ...env } = process.env;
    const child = spawn(command, args, { env: { ...env, DISPLAY: this.#name } });
    await once(child, 'spawn').catch(() => {
      throw new UserError(
        `${command} is not installed. On Debian or Ubuntu, run tools/engines/install.sh.`,
      );
    });
    this.#children.unshift(child);
    return new Promise((resolve, reject) => {
      for (const stream of [child.stdout, child.stderr])
        stream.on('data', (text) => ready?.exec(String(text))?.forEach(resolve));
      child.on('exit', () => reject(new Error(`${command} ended before it was ready.`)));
      if (!ready) resolve('');
    });
  }

  /** What is on the screen now, with blue first in each pixel. A driver's screenshot would wait for the page. */
  grab(): Picture {
    // An XWD file ends with its pixels.
    const file = readFileSync(join(this.dir, 'Xvfb_screen0'));
    return { ...SCREEN, data: file.subarray(-4 * SCREEN.width * SCREEN.height) };
  }

  async [Symbol.asyncDispose](): Promise<void> {
    for (const child of this.#children) if (child.kill()) await once(child, 'exit');
    rmSync(this.dir, { recursive: true, force: true, maxRetries: 5 });
  }
}
