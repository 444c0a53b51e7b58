import { execFile } from 'node:child_process';
import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { tempDir } from '../../review/src/tempDir.ts';
import { root } from '../workspace.ts';

/** What an app of somebody else's would have: nothing of this checkout's npm script, and no telemetry. */
export const appEnv: NodeJS.ProcessEnv = {
  ...Object.fromEntries(
    Object.entries(process.env).filter(
      ([name]) =>
        !/^(npm_(package|lifecycle)_|npm_config_(local_prefix|allow_scripts)|INIT_CWD|NODE_TEST)/.test(
          name,
        ),
    ),
  ),
  NEXT_TELEMETRY_DISABLED: '1',
  DO_NOT_TRACK: '1',
};

/** A copy of one of the samples, outside the checkout. */
export class SampleApp implements Disposable {
  readonly #folder = tempDir();
  readonly dir: string = this.#folder.path;

  /** Installs the sample's dependencies, and `extras`, from the npm registry. */
  static async install(sample: string, ...extras: string[]): Promise<SampleApp> {
    const app = new SampleApp();
    cpSync(join(import.meta.dirname, 'samples', sample), app.dir, { recursive: true });
    await app.npm('install', '--no-audit', '--no-fund', ...extras);
    return app;
  }

  async node(...args: string[]): Promise<string> {
    try {
      return (await promisify(execFile)(process.execPath, args, { cwd: this.dir, env: appEnv }))
        .stdout;
    } catch (error) {
      throw new Error(`${String(error)}\n${Object(error).stdout}`, { cause: error });
    }
  }

  npm(...args: string[]): Promise<string> {
    const cli = process.env.npm_execpath;
    if (!cli) throw new Error('Run this through its npm script.');
    return this.node(cli, ...args);
  }

  /** Runs a command that the app has installed. */
  run(...command: string[]): Promise<string> {
    return this.npm('exec', '--no', '--', ...command);
  }

  /** Runs the library's copy command for this app. */
  copy(...args: string[]): Promise<string> {
    return this.node(join(root, 'tools/registry/copy.js'), '.', ...args);
  }

  /** Packs the library into this app's folder, and gives the path of the tarball. */
  async packLibrary(): Promise<string> {
    const packed: [{ filename: string }] = JSON.parse(await this.npm('pack', root, '--json'));
    return join(this.dir, packed[0].filename);
  }

  [Symbol.dispose](): void {
    this.#folder[Symbol.dispose]();
  }
}
