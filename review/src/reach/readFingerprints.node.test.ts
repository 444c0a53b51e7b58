import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { readFingerprints } from './readFingerprints.ts';

test.each([
  ['services/plumbing.jpg', true],
  ['manifests/app.json', true],
  ['world.map', true],
  ['.well-known/sample.json', true],
  ['services/core/docgen/a.json', false],
  ['sb-manager/runtime.js', false],
  ['assets/a.js.map', false],
  ['registry/a.json', false],
])("a story's hash depends on the built file %s: %s", (file, depends) => {
  const dir = mkdtempSync(join(tmpdir(), 'meanwhile-'));
  onTestFinished(() => rmSync(dir, { recursive: true }));
  const entries = { a: { id: 'a', type: 'story', importPath: './a.stories.tsx' } };
  writeFileSync(join(dir, 'index.json'), JSON.stringify({ entries }));
  mkdirSync(dirname(join(dir, file)), { recursive: true });
  const [before, after] = ['before', 'after'].map((text) => {
    writeFileSync(join(dir, file), text);
    return readFingerprints(dir, ['registry/**']).stories.a;
  });
  expect(before !== after).toBe(depends);
});
