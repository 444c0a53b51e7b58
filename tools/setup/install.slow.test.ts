// Set-up as each platform would run it, against a stand-in for npm. `check:apps` asks the real registry.
import { spawnSync } from 'node:child_process';
import { cpSync, existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { describe, expect, onTestFinished, test } from 'vitest';
import { root } from '../workspace.ts';

/** As npm does, it runs the install script of `node` unless told not to, and fails with that. */
const fakeNpm = `
const fs = require('node:fs');
const [command, ...args] = process.argv.slice(2);
const { REGISTRY, BINARY } = process.env;
const stop = (code) => (console.error('npm error code ' + code), process.exit(1));
fs.appendFileSync('calls', command + ' ');
if (process.env.npm_config_allow_scripts) stop('EALLOWSCRIPTS');
if (REGISTRY === 'down') stop('ENOTFOUND');
for (const dir of ['vite', 'node/bin', '.bin']) fs.mkdirSync('node_modules/' + dir, { recursive: true });
fs.writeFileSync('node_modules/vite/index.js', '');
if (!args.includes('--ignore-scripts')) {
  if (REGISTRY === 'no binary') stop('ETARGET');
  const script = REGISTRY === 'unfit binary'
    ? 'echo "libatomic.so.1: cannot open shared object file" >&2; exit 127'
    : 'exec "' + process.execPath + '" "$@"';
  for (const file of ['node/bin/' + BINARY, '.bin/node'])
    fs.writeFileSync('node_modules/' + file, '#!/bin/sh\\n' + script, { mode: 0o755 });
}`;

// The stand-in for a binary is a shell script.
describe.skipIf(process.platform === 'win32').each([
  ['linux', 'x64', 'node'],
  ['linux', 'arm64', 'node'],
  ['darwin', 'x64', 'node'],
  ['darwin', 'arm64', 'node'],
  ['win32', 'x64', 'node.exe'],
  ['win32', 'arm64', 'node.exe'],
])('a fresh clone for %s on %s', (platform, arch, binary) => {
  function clone() {
    const dir = mkdtempSync(join(tmpdir(), 'my clone '));
    onTestFinished(() => rmSync(dir, { recursive: true }));
    for (const file of ['tools/setup/install.js', 'package.json', 'package-lock.json'])
      cpSync(join(root, file), join(dir, file));
    writeFileSync(join(dir, 'npm-cli.cjs'), fakeNpm);
    writeFileSync(
      join(dir, 'platform.cjs'),
      `Object.defineProperties(process, { platform: { value: '${platform}' }, arch: { value: '${arch}' } })`,
    );
    return (version: string, registry = 'complete') => {
      writeFileSync(join(dir, 'calls'), '');
      const { status, stderr } = spawnSync(
        process.execPath,
        ['--require', './platform.cjs', 'tools/setup/install.js'],
        {
          cwd: dir,
          encoding: 'utf8',
          env: {
            REGISTRY: registry,
            BINARY: binary,
            npm_config_allow_scripts: 'esbuild',
            npm_execpath: join(dir, 'npm-cli.cjs'),
            npm_node_execpath: process.execPath,
            npm_config_user_agent: `npm/11.0.0 node/v${version} ${platform} ${arch}`,
          },
        },
      );
      const calls = readFileSync(join(dir, 'calls'), 'utf8').trim();
      return { status, stderr, calls, fetched: existsSync(join(dir, 'node_modules/.bin/node')) };
    };
  }

  test("uses the machine's Node if that is new enough, though the registry has no binary", () => {
    const setUp = clone();
    expect(setUp('24.0.0', 'no binary')).toMatchObject({ status: 0, fetched: false, calls: 'ci' });
    expect(setUp('24.0.0', 'down')).toMatchObject({ status: 0, calls: '' });
    // Back on an older Node.
    expect(setUp('22.12.0')).toMatchObject({ status: 0, fetched: true, calls: 'rebuild' });
  });

  test('fetches the locked Node for an older one, once', () => {
    const setUp = clone();
    expect(setUp('20.11.0')).toMatchObject({ status: 0, fetched: true });
    expect(setUp('20.11.0', 'down')).toMatchObject({ status: 0, calls: '' });
  });

  test('names the true cause of a failure, and gets past it on a newer Node', () => {
    const setUp = clone();
    const failure = (registry: string) => {
      const { status, stderr, fetched } = setUp('22.12.0', registry);
      expect({ status, fetched }).toEqual({ status: 1, fetched: false });
      return stderr.split('Set-up failed. ')[1];
    };
    expect(failure('down')).toContain('Check your network');
    expect(failure('no binary')).toMatch(
      new RegExp(
        `^The npm registry has no Node [\\d.]+ for ${platform} on ${arch}. Install Node 24`,
      ),
    );
    expect(failure('unfit binary')).toMatch(/does not start here: libatomic.*\nInstall Node 24/);
    expect(setUp('26.1.0', 'no binary').status).toBe(0);
  });
});
