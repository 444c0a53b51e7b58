// npm run bench -- [spinners] [frames] [waits] [growth] [hocs] [types] [sizes] [--rounds 3] [--only <pattern of spinner names>]
import { spawnSync } from 'node:child_process';
import { cpSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { chromium } from 'playwright';
import { findBrowser } from '../browser/findBrowser.ts';
import { runTool, UserError } from '../../review/src/UserError.ts';
import { benchFrames } from './benchFrames.ts';
import { benchGrowth } from './benchGrowth.ts';
import { benchHocs } from './benchHocs.ts';
import { benchReview } from './benchReview.ts';
import { benchReviewScale } from './benchReviewScale.ts';
import { benchSpinners } from './benchSpinners.ts';
import { benchTypes } from './benchTypes.ts';
import { benchWaits } from './benchWaits.ts';
import { benchDir } from './bundle.ts';
import { measureSizes } from './sizes.ts';
import { printTable, type Target } from './statistics.ts';

function installPeers(): void {
  console.error('Installing the peers…');
  cpSync(join(import.meta.dirname, 'peers'), benchDir, { recursive: true });
  // Some of them name older versions of React than they run on.
  const args = [
    'install',
    '--prefix',
    benchDir,
    '--legacy-peer-deps',
    '--ignore-scripts',
    '--no-audit',
    '--no-fund',
    '--loglevel=error',
  ];
  const { status } = spawnSync(process.execPath, [process.env.npm_execpath ?? '', ...args], {
    cwd: benchDir,
    stdio: ['ignore', 'ignore', 'inherit'],
  });
  if (status !== 0)
    throw new UserError(
      'The peers did not install. Run this as `npm run bench`, with the npm registry in reach.',
    );
}

await runTool(async () => {
  const { values, positionals } = parseArgs({
    options: { rounds: { type: 'string', default: '3' }, only: { type: 'string', default: '' } },
    allowPositionals: true,
  });
  const [rounds, only] = [Number(values.rounds), new RegExp(values.only, 'i')];
  const { options, version } = await findBrowser();
  await using browser = await chromium.launch(options);
  const parts: Record<string, () => Target[] | Promise<Target[]>> = {
    spinners: () => benchSpinners(browser, rounds, only),
    frames: () => benchFrames(browser, rounds, only),
    waits: () => benchWaits(browser, rounds),
    growth: () => benchGrowth(browser, rounds),
    hocs: () => benchHocs(browser, rounds),
    types: () => benchTypes(rounds),
    review: () => benchReview(rounds),
    scale: () => benchReviewScale(),
    async sizes() {
      printTable('Gzipped bytes', await measureSizes());
      return [];
    },
  };
  if (!(rounds >= 1) || positionals.some((name) => !(name in parts))) {
    throw new UserError(
      `Name any of ${Object.keys(parts).join(', ')}, and give --rounds as a number from 1.`,
    );
  }

  installPeers();
  console.log(
    `Chromium ${version}, ${availableParallelism()} cores. Medians of ${rounds} rounds, with the least and the most.`,
  );
  const targets: Target[] = [];
  for (const [name, part] of Object.entries(parts)) {
    if (positionals.length === 0 || positionals.includes(name)) targets.push(...(await part()));
  }
  // A target whose peer was left out by --only has no figure.
  printTable(
    'Targets',
    targets
      .filter(([, figure]) => !Number.isNaN(figure))
      .map(([what, figure, bound, target]) => ({
        What: what,
        Figure: +figure.toFixed(2),
        Target: `${bound} ${target}`,
        Met: (bound === 'at most' ? figure <= target : figure >= target) ? 'yes' : 'no',
      })),
  );
});
