// Fails any test that warns or logs an error without saying that it expects to.
import { afterEach, beforeEach, expect } from 'vitest';

const lines: string[] = [];

/** What was warned or logged as an error so far. Taking it marks it as expected. */
export function takeConsole(): string[] {
  return lines.splice(0);
}

beforeEach(() => {
  const { warn, error } = console;
  console.warn = console.error = (...parts: unknown[]): void => {
    lines.push(parts.map(String).join(' '));
  };
  return () => Object.assign(console, { warn, error });
});

afterEach(() => {
  expect(takeConsole(), 'unexpected console output').toEqual([]);
});
