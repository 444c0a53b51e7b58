import { expect, test } from 'vitest';
import { readArguments } from './readArguments.ts';

const read = (args: string, env = {}) => readArguments('review', args.split(' '), env);

// The variables are what npm 10 and 11 leave of a flag when PowerShell drops the `--`. npm 12 refuses such a flag itself.
test.each([
  ['ring --against main', {}, { filters: ['ring'], against: 'main' }],
  ['ring main', {}, { filters: ['ring', 'main'] }],
  ['--shard=2/4 --workers 3', {}, { filters: [], shard: { index: 2, count: 4 }, workers: 3 }],
  ['main', { npm_config_against: 'true' }, { filters: [], against: 'main' }],
  ['ring', { npm_config_against: 'main' }, { filters: ['ring'], against: 'main' }],
  ['ring', { npm_config_axe: 'true' }, { filters: ['ring'], axe: true }],
  ['ring', { npm_config_all: 'true' }, { filters: ['ring'], all: true }],
])('%s, with %o', (args, env, meant) => {
  expect(read(args, env)).toEqual(meant);
});

test('where the commit cannot be told from a filter, it says what to type', () => {
  expect(() => read('ring main', { npm_config_against: 'true' })).toThrow(
    /PowerShell[^]*--against=main/,
  );
});

test.each(['--shard=0/4', '--shard=5/4', '--shard=2', '--shard=', '--workers=0', '--workers=1.5'])(
  '%s is refused',
  (flag) => {
    expect(() => read(flag)).toThrow(flag.replace(/=(.*)/, ' is "$1"'));
  },
);

test("a review's flag is refused by the other commands", () => {
  expect(() => readArguments('approve', ['--shard=1/2'], {})).toThrow('not for `approve`');
});
