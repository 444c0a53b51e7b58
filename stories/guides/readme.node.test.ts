import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { root } from '../../tools/workspace.ts';

const read = (file: string) => readFileSync(join(root, file), 'utf8');

test("the README's code is code that the type checker compiles", () => {
  const blocks = read('README.md').match(/(?<=```tsx\n)[^]*?(?=```)/g)!;
  const compiled = read('stories/guides/snippets/readme.tsx');
  expect(blocks.filter((block) => !compiled.includes(block))).toEqual([]);
});
