import { execFile } from 'node:child_process';
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { encodeShare } from '../../workshop/handoff/shareLink.ts';
import { buildStorybook } from '../storybook/buildStorybook.ts';
import { root } from '../workspace.ts';

buildStorybook();
const hash = encodeShare({ size: 64, duration: '1.7s' }, ['size', 'duration'])!;
const link = `https://storybook.example/?path=/story/indicators-dotsspinner--playground${hash}`;

/** Runs the command as npm would from a folder that has `old.svg` in it. */
async function run(...args: string[]) {
  const dir = mkdtempSync(join(tmpdir(), 'meanwhile-'));
  onTestFinished(() => rmSync(dir, { recursive: true }));
  writeFileSync(join(dir, 'old.svg'), 'Old');
  const [status, output] = await new Promise<[unknown, string]>((resolve) => {
    execFile(
      process.execPath,
      ['tools/export/export.ts', ...args],
      { cwd: root, env: { ...process.env, INIT_CWD: dir } },
      (error, stdout, stderr) => resolve([error?.code ?? 0, stdout + stderr]),
    );
  });
  return {
    status,
    output,
    files: Object.fromEntries(
      readdirSync(dir).map((file) => [file, readFileSync(join(dir, file))]),
    ),
  };
}

test('a name and props give a file in the folder that it was run from', async () => {
  const { status, output, files } = await run(
    'arc-spinner',
    '--props',
    '{"size":64}',
    '--out',
    'arc.GIF',
    '--scale',
    '2',
  );
  expect(status, output).toBe(0);
  expect([files['arc.GIF']?.toString('latin1', 0, 6), files['arc.GIF']?.readUInt16LE(6)]).toEqual([
    'GIF89a',
    128,
  ]);
});

test('a share link stands for both, and --props goes over it', async () => {
  const { files } = await run(link, '--props', '{"size":30}', '--out', 'old.svg');
  expect(Object.keys(files)).toEqual(['old.svg']);
  expect(String(files['old.svg'])).toMatch(/width="30"[^]* 1700ms /);
});

test.each([
  [['arc', '--out', 'old.svg'], /no indicator "arc".*arc-spinner/],
  [['arc-spinner'], /the file to write/],
  [['arc-spinner', '--out', 'old.png'], /must end in/],
  [['arc-spinner', '--out', 'none/old.svg'], /no folder/],
  [['arc-spinner', '--out', 'old.svg', '--props', '{size:1}'], /JSON object/],
  [['arc-spinner', '--out', 'old.svg', '--scale', '2'], /for a \.gif/],
  [['arc-spinner', '--out', 'old.svg', '--props', '{"size":9000}'], /Nothing was written.*9000 px/],
  [['skeleton', '--out', 'old.svg'], /only the HTML file/],
  [[link.slice(0, -9), '--out', 'old.svg'], /damaged/],
])('%j says what is wrong, and overwrites nothing', async (args, message) => {
  expect(await run(...args)).toEqual({
    status: 2,
    output: expect.stringMatching(message),
    files: { 'old.svg': Buffer.from('Old') },
  });
});
