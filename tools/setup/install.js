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

const root = fileURLToPath(new URL('../..', import.meta.url));
const modules = join(root, 'node_modules');
const stampFile = join(modules, '.meanwhile-installed');
const ownNode = join(modules, 'node', 'bin', process.platform === 'win32' ? 'node.exe' : 'node');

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
 * @returns {void}
 */
function npm(node, command, cli = process.env.npm_execpath) {
  if (!cli?.includes('npm-cli')) fail('Run this through npm, for example `npm start`.');
  // At a higher log level, npm on Node 20 warns about each tool that will in fact run on Node 24.
  const flags = ['--include=dev', '--no-audit', '--no-fund', '--loglevel=error'];
  const { status } = spawnSync(node, [cli, ...command, ...flags], { cwd: root, stdio: 'inherit' });
  if (status !== 0) {
    fail(`\`npm ${command[0]}\` gave the error above. Check your network, then run it again.`);
  }
}

/**
 * npm skips the tools' native packages on a Node that they do not list. The npm of the first Node 20
 * releases also fails to recognise glibc, and so skips them on any Node.
 * @returns {void}
 */
function installAgainOnOwnNode() {
  console.log('This npm left some packages out. Installing again with a current one…');
  // A copy, because `npm ci` starts by deleting node_modules.
  const dir = mkdtempSync(join(tmpdir(), 'meanwhile-'));
  const node = join(dir, basename(ownNode));
  copyFileSync(ownNode, node);
  npm(node, ['install', '--prefix', dir, 'npm@11']);
  npm(node, ['ci'], join(dir, 'node_modules', 'npm', 'bin', 'npm-cli.js'));
  rmSync(dir, { recursive: true });
}

/** @returns {boolean} */
function hasNativePackages() {
  return spawnSync(ownNode, ['--eval', "import('vite')"], { cwd: root }).status === 0;
}

if (Number.parseInt(process.versions.node) < 20) {
  fail(`This is Node ${process.versions.node}. Install Node 20 or newer.`);
}

const stamp = createHash('sha256')
  .update(readFileSync(join(root, 'package-lock.json')))
  .update(process.platform + process.arch)
  .digest('hex');

if (!existsSync(stampFile) || readFileSync(stampFile, 'utf8') !== stamp) {
  if (!existsSync(ownNode)) {
    console.log('Installing dependencies, with a Node 24 for the tools. This takes a minute…');
    npm(process.execPath, ['ci']);
  }
  if (!existsSync(ownNode)) {
    fail('npm did not run the install script of `node`. Run `npm ci --ignore-scripts=false`.');
  }
  console.log('Matching the installed packages to package-lock.json…');
  npm(ownNode, ['install', '--no-save']);
  if (!hasNativePackages()) installAgainOnOwnNode();
  writeFileSync(stampFile, stamp);
}
