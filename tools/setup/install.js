// Runs before every npm script, on whatever Node the machine has and before anything is installed.
// That is why this tool is JavaScript, typed through JSDoc.
import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import {
  copyFileSync,
  existsSync,
  mkdtempSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { fileURLToPath } from 'node:url';

/** The tools are TypeScript that Node runs as it is, with `using` in it. */
const NEEDED = 24;

const root = fileURLToPath(new URL('../..', import.meta.url));
const modules = join(root, 'node_modules');
const stampFile = join(modules, '.meanwhile-installed');
const lockfile = readFileSync(join(root, 'package-lock.json'), 'utf8');
const lockedNode = join(modules, 'node', 'bin', process.platform === 'win32' ? 'node.exe' : 'node');

// Not this process's own: once the locked Node is installed, npm scripts run on that.
const machineNode = process.env.npm_node_execpath ?? process.execPath;
const machineVersion =
  /node\/v(\S+)/.exec(process.env.npm_config_user_agent ?? '')?.[1] ?? process.versions.node;

/**
 * @param {string} message
 * @returns {never}
 */
function fail(message) {
  console.error(`\nSet-up failed. ${message}`);
  process.exit(1);
}

/**
 * @param {string} node The Node binary that runs npm.
 * @param {string[]} command
 * @param {string} [cli] The npm to run: by default, the one that started this script.
 * @returns {string | undefined} npm's complaint, if it failed. That is printed too.
 */
function npm(node, command, cli = process.env.npm_execpath) {
  if (!cli?.includes('npm-cli')) fail('Run this through npm, for example `npm start`.');
  // At a higher log level, npm on Node 20 warns about each tool that will in fact run on a newer one.
  const flags = ['--include=dev', '--no-audit', '--no-fund', '--loglevel=error'];
  const { status, stderr, error } = spawnSync(node, [cli, ...command, ...flags], {
    cwd: root,
    // npm hands the user's `allow-scripts` on as a variable, and then refuses it as it would a flag.
    env: { ...process.env, npm_config_allow_scripts: undefined },
    stdio: ['ignore', 'inherit', 'pipe'],
    encoding: 'utf8',
  });
  if (status === 0) return undefined;
  const complaint = error?.message ?? stderr;
  console.error(complaint);
  return complaint;
}

/**
 * @param {string} complaint
 * @returns {string}
 */
function adviceFor(complaint) {
  return /ENOTFOUND|ECONN|ETIMEDOUT|EAI_AGAIN|ENETUNREACH|CERT/.test(complaint)
    ? 'npm could not reach its registry. Check your network, then run this again.'
    : 'npm gave the error above.';
}

/**
 * Runs no install script. The only one that matters is that of `node`, and where that finds no
 * binary it would take the whole install down with it.
 * @param {Parameters<typeof npm>} args
 * @returns {void}
 */
function install(...[node, command, cli]) {
  const complaint = npm(node, [...command, '--ignore-scripts'], cli);
  if (complaint !== undefined) fail(adviceFor(complaint));
}

/** @returns {string} The Node that the tools will run on, which it fetches if it has to. */
function nodeForTools() {
  if (existsSync(lockedNode)) return lockedNode;
  if (Number.parseInt(machineVersion) >= NEEDED) return machineNode;

  const wanted = `Node ${JSON.parse(lockfile).packages['node_modules/node'].version}`;
  const instead = `Install Node ${NEEDED} or newer yourself, and this download is not needed.`;
  console.log(`This is Node ${machineVersion}, so fetching ${wanted} for the tools…`);
  const complaint = npm(machineNode, ['rebuild', 'node']);
  if (complaint !== undefined) {
    const cause = /E404|ETARGET|EBADPLATFORM/.test(complaint)
      ? `The npm registry has no ${wanted} for ${process.platform} on ${process.arch}.`
      : adviceFor(complaint);
    fail(`${cause} ${instead}`);
  }
  const { status, stderr, error } = spawnSync(lockedNode, ['--version'], { encoding: 'utf8' });
  if (status === 0) return lockedNode;
  // It is first on the PATH of every npm script, so it would keep this one from starting again.
  for (const shim of ['node', 'node.cmd', 'node.ps1'])
    rmSync(join(modules, '.bin', shim), { force: true });
  rmSync(lockedNode, { force: true });
  return fail(`${wanted} does not start here: ${error?.message ?? stderr.trim()}\n${instead}`);
}

/**
 * npm skips the tools' native packages on a Node that they do not list. The npm of the first Node 20
 * releases also fails to recognise glibc, and so skips them on any Node.
 * @param {string} node
 * @returns {void}
 */
function addNativePackages(node) {
  if (node !== machineNode) install(node, ['install', '--no-save']);
  if (spawnSync(node, ['--eval', "import('vite')"], { cwd: root }).status === 0) return;

  console.log('This npm left some packages out. Installing again with a current one…');
  // A copy, because `npm ci` starts by deleting node_modules.
  const dir = mkdtempSync(join(tmpdir(), 'meanwhile-'));
  const runner = node === lockedNode ? join(dir, basename(node)) : node;
  if (runner !== node) copyFileSync(node, runner);
  install(runner, ['install', '--prefix', dir, 'npm@11']);
  install(runner, ['ci'], join(dir, 'node_modules', 'npm', 'bin', 'npm-cli.js'));
  rmSync(dir, { recursive: true });
}

if (Number.parseInt(machineVersion) < 20) {
  fail(`This is Node ${machineVersion}. Install Node 20 or newer.`);
}

const stamp = createHash('sha256')
  .update(lockfile + process.platform + process.arch)
  .digest('hex');

if (!existsSync(stampFile) || readFileSync(stampFile, 'utf8') !== stamp) {
  console.log('Installing what package-lock.json lists. The first time, this takes a minute…');
  install(machineNode, existsSync(modules) ? ['install', '--no-save'] : ['ci']);
  addNativePackages(nodeForTools());
  writeFileSync(stampFile, stamp);
}
// Also when nothing else has changed, since the machine may have gone back to an older Node.
nodeForTools();
