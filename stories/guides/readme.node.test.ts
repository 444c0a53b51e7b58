import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { root } from '../../tools/workspace.ts';
import compiled from './snippets/readme.tsx?raw';

test("the README's code is code that the type checker compiles", () => {
  const blocks = readFileSync(join(root, 'README.md'), 'utf8').match(/(?<=```tsx\n)[^]*?(?=```)/g)!;
  expect(blocks.filter((block) => !compiled.includes(block))).toEqual([]);
});
