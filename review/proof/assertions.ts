import assert from 'node:assert/strict';
import { asText } from '../src/report/Summary.ts';
import type { Run, Team } from './Team.ts';

export const BASELINES = 'visual-baselines';

/** The ids of the stories that these files are of. */
export const stories = (files: string[] = []): string[] =>
  [...new Set(files.map((file) => file.replace(/[@.].*/, '')))].toSorted();

/** The review fails for exactly these causes, and gives them in the terminal, the summary and the report. */
export function assertNamed(team: Team, { status, result, output }: Run, lines: RegExp[]): void {
  assert.equal(status, 1, output);
  assert.equal(result?.causes.length, lines.length, output);
  for (const pattern of lines) {
    const { line } = result.causes.find((cause) => pattern.test(cause.line)) ?? {};
    assert.ok(line && output.includes(line), `${pattern}\n${output}`);
    for (const file of ['summary.md', 'index.html'])
      assert.ok(team.read(`visual-report/${file}`).includes(asText(line)), line);
  }
}

export function assertPassed({ status, result, output }: Run): void {
  assert.equal(status, 0, output);
  assert.ok(result && result.same.length > 0, output);
}

export function assertApproved({ status, output }: Run): void {
  assert.equal(status, 0, output);
  assert.match(output, /Wrote [1-9]/);
}

export function assertRefused({ status, output }: Run, message: RegExp): void {
  assert.equal(status, 2, output);
  assert.match(output, message);
}
