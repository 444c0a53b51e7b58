import { expect, onTestFinished, test, vi } from 'vitest';
import { createProgress } from './progress.ts';

/** What is written while `total` stories take a second each. */
function run(total: number, isTTY: boolean) {
  vi.useFakeTimers();
  onTestFinished(() => void vi.useRealTimers());
  const written: string[] = [];
  const write = (text: unknown) => written.push(String(text)) > 0;
  const step = createProgress(total, { isTTY, columns: 80, write });
  for (let story = 1; story <= total; story++) {
    vi.advanceTimersByTime(1000);
    step(`story-${story}`);
  }
  return written;
}

test('a log gets a line every 15 s, with the time left', () => {
  const lines = run(3000, false);
  expect([lines.length, lines[0], lines.at(-1)]).toEqual([
    199,
    '  15/3000, about 50 min left: story-15\n',
    '  2985/3000, about 15 s left: story-2985\n',
  ]);
});

test('a terminal has one line, which is gone at the end', () => {
  const lines = run(20, true).map((line) => line.replace('\r\x1B[K', ''));
  expect([lines[0], lines[9], lines[19]]).toEqual([
    '  1/20: story-1',
    '  10/20, about 10 s left: story-10',
    '',
  ]);
});
