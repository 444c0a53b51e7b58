import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import {
  existsSync,
  globSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmSync,
  statSync,
  utimesSync,
} from 'node:fs';
import { join } from 'node:path';
import { UserError } from '../UserError.ts';
import { cacheDir, root } from '../workspace.ts';

const builds = join(cacheDir, 'storybook');
const INPUTS = [
  '{src,stories,workshop,.storybook,tools/{registry,storybook,apps/samples}}/**/*.*',
  '{package,package-lock,tsconfig}.json',
  'vite.config.ts',
];

/** A hash of the files that `inputs` match, but for tests and baselines. By default, those that go into a build. */
export function fingerprint(workspace: string, inputs: string[] = INPUTS): string {
  const hash = createHash('sha256');
  for (const file of globSync(inputs, { cwd: workspace }).toSorted()) {
    const isLeftOut = /\.test(-d)?\.tsx?$|^stories.baselines\b/.test(file);
    if (!isLeftOut && statSync(join(workspace, file)).isFile()) {
      hash.update(`${file}\0`).update(readFileSync(join(workspace, file)));
    }
  }
  return hash.digest('hex').slice(0, 16);
}

function keepNewest(count: number): void {
  const byAge = readdirSync(builds)
    .map((name) => join(builds, name))
    .toSorted((a, b) => statSync(b).mtimeMs - statSync(a).mtimeMs);
  for (const old of byAge.slice(count)) rmSync(old, { recursive: true, force: true });
}

/** The folder of a Storybook built from `workspace`. The same files are not built twice. */
export function buildStorybook(workspace: string = root): string {
  const target = join(builds, fingerprint(workspace));
  if (!existsSync(target)) {
    console.log('Building the Storybook…');
    mkdirSync(builds, { recursive: true });
    const staging = mkdtempSync(`${target}-`);
    const home = join(workspace, 'node_modules', 'storybook');
    const { bin }: { bin: string } = JSON.parse(readFileSync(join(home, 'package.json'), 'utf8'));
    // A test runner's variables would turn this into a build for tests.
    const env = Object.fromEntries(
      Object.entries(process.env).filter(
        ([name]) => !/^(VITEST|NODE_ENV$|MODE$|DEV$|PROD$|BASE_URL$)/.test(name),
      ),
    );
    const { status, stdout, stderr } = spawnSync(
      process.execPath,
      [
        join(home, bin),
        'build',
        '--quiet',
        '--stats-json',
        '--disable-telemetry',
        '--output-dir',
        staging,
      ],
      { cwd: workspace, env, encoding: 'utf8' },
    );
    if (status === 0 && !existsSync(target)) renameSync(staging, target);
    rmSync(staging, { recursive: true, force: true });
    if (status !== 0) throw new UserError(`The Storybook did not build:\n${stdout}${stderr}`);
  }
  utimesSync(target, new Date(), new Date());
  keepNewest(6);
  return target;
}
