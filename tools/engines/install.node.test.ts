import { execFileSync, spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { describe, expect, onTestFinished, test } from 'vitest';

const APT = `#!/bin/sh
case "$2" in
  --simulate) case " $AVAILABLE " in *" $3 "*) ;; *) exit 100 ;; esac ;;
  --yes) shift 3; echo "$@" ;;
esac`;

/** Runs the script on a machine that has none of the programs, and whose apt offers `available`. */
function install(available: string) {
  const bin = mkdtempSync(join(tmpdir(), 'meanwhile-apt-'));
  onTestFinished(() => rmSync(bin, { recursive: true }));
  for (const name of ['bash', 'env', 'true'])
    symlinkSync(execFileSync('which', [name], { encoding: 'utf8' }).trim(), join(bin, name));
  writeFileSync(join(bin, 'apt-get'), APT, { mode: 0o755 });
  writeFileSync(join(bin, 'sudo'), '#!/bin/sh\nshift; exec "$@"', { mode: 0o755 });
  return spawnSync(join(bin, 'bash'), [join(import.meta.dirname, 'install.sh')], {
    env: { PATH: bin, AVAILABLE: available },
    encoding: 'utf8',
  });
}

describe.skipIf(process.platform !== 'linux')('the engines are installed', () => {
  test.each([
    'xvfb webkit2gtk-driver firefox-esr librlottie0-1',
    'xvfb webkitgtk-webdriver firefox librlottie0',
  ])('under the names that apt has: %s', (available) => {
    expect(install(available)).toMatchObject({ status: 0, stdout: `${available}\n` });
  });

  test('or not at all, with the names that were tried', () => {
    expect(install('xvfb firefox')).toMatchObject({
      status: 2,
      stdout: '',
      stderr: expect.stringContaining('apt has none of: webkit2gtk-driver webkitgtk-webdriver'),
    });
  });
});
