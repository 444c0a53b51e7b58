// Runs the real commands in a copy of the checkout, and checks what they say.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { cpSync, existsSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { Sandbox } from '../../testing/Sandbox.ts';
import type { Result } from '../../../review/src/assess.ts';
import { BASELINES, filesIn, storyOf } from '../../../review/src/baselines.ts';
import { asText } from '../../../review/src/report/Summary.ts';

export const stories = (pictures: string[] = []): string[] =>
  [...new Set(pictures.map(storyOf))].toSorted();

/** A checkout with only the stories that `pattern` matches, which builds sooner, and with the files of `sample`. */
export function smallSandbox(
  pattern: string,
  { sample, name }: { sample?: 'team' | 'own'; name?: string } = {},
): Sandbox {
  const box = new Sandbox(name);
  box.edit(
    '.storybook/main.ts',
    /stories: \[.*\]/,
    `stories: ['../stories/${pattern}.stories.tsx']`,
  );
  if (sample) {
    cpSync(join(import.meta.dirname, 'samples', sample), box.dir, { recursive: true });
    for (const file of filesIn(join(box.dir, BASELINES))) rmSync(join(box.dir, BASELINES, file));
  }
  box.commit();
  return box;
}

export interface Run {
  status: number | null;
  output: string;
  result?: Result;
}

const TOOLS = {
  review: 'tools/visual/review.ts',
  approve: 'tools/visual/approve.ts',
  component: 'tools/component.ts',
};

export function run({ dir }: Sandbox, tool: keyof typeof TOOLS, args: string[], env?: object): Run {
  const file = join(dir, 'visual-report', 'result.json');
  rmSync(file, { force: true });
  const { status, stdout, stderr } = spawnSync(process.execPath, [TOOLS[tool], ...args], {
    cwd: dir,
    env: { ...process.env, ...env },
    encoding: 'utf8',
  });
  return {
    status,
    output: stdout + stderr,
    result: existsSync(file) ? JSON.parse(readFileSync(file, 'utf8')) : undefined,
  };
}

export function assertCaught({ status, result, output }: Run, id: string): void {
  assert.equal(status, 1, output);
  assert.ok(stories(result?.changed).includes(id), output);
}

/** The review fails for exactly these causes, and gives them in the terminal, the summary and the report. */
export function assertNamed(box: Sandbox, { status, result, output }: Run, lines: RegExp[]): void {
  assert.equal(status, 1, output);
  assert.equal(result?.causes.length, lines.length, output);
  const read = (file: string): string => readFileSync(join(box.dir, 'visual-report', file), 'utf8');
  for (const [index, { line }] of result.causes.entries()) {
    assert.match(line, lines[index] ?? /^$/);
    assert.ok(output.includes(line), line);
    for (const file of ['summary.md', 'index.html'])
      assert.ok(read(file).includes(asText(line)), line);
  }
}

export function assertPassed({ status, result, output }: Run): void {
  assert.equal(status, 0, output);
  assert.ok(result && result.same.length > 0, output);
}

export function assertRefused({ status, output }: Run, message: RegExp): void {
  assert.equal(status, 2, output);
  assert.match(output, message);
}
