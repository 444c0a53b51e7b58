// npm run chromatic -- [flags for the Chromatic CLI]
import { spawnSync } from 'node:child_process';
import { runTool, UserError } from '../../review/src/UserError.ts';

await runTool(async () => {
  if (!process.env.CHROMATIC_PROJECT_TOKEN) {
    throw new UserError(
      'Set CHROMATIC_PROJECT_TOKEN to the token on the "Manage" page of your Chromatic project.\n' +
        'Without an account, `npm run visual` reviews the same stories on this machine.',
    );
  }
  // Set by npm, whose `exec` finds the installed CLI on every platform.
  const npm = process.env.npm_execpath;
  if (!npm) throw new UserError('Run this as `npm run chromatic`.');
  const args = [npm, 'exec', '--no', '--', 'chromatic', ...process.argv.slice(2)];
  process.exitCode = spawnSync(process.execPath, args, { stdio: 'inherit' }).status ?? 1;
});
