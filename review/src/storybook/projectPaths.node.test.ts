import { posix, win32 } from 'node:path';
import { expect, test } from 'vitest';
import { projectPaths } from './projectPaths.ts';

test("it keeps the files of the project and beside it, and none of the build or of a tool's settings", () => {
  const paths = [
    './src/a.tsx',
    '/repo/ui/src/a.tsx',
    '/repo/ui/.storybook/main.ts',
    '/repo/tokens/b.css',
    '/repo/ui/out/index.json',
    '/repo/ui/outline/c.ts',
    '/repo/node_modules/d/index.js',
    '/home/sample/.storybook/settings.json',
    '\0virtual.js',
  ];
  expect(projectPaths('/repo/ui', paths, ['/repo/ui/out'], posix)).toEqual([
    '../tokens/b.css',
    '.storybook/main.ts',
    'outline/c.ts',
    'src/a.tsx',
  ]);
});

test('on Windows, with the checkout on another drive than the home folder', () => {
  const paths = [
    './src/a.tsx',
    String.raw`d:\repo\ui\src\a.tsx`,
    'D:/repo/tokens/b.css',
    String.raw`E:\brand\c.svg`,
    String.raw`D:\repo\ui\out\index.json`,
    String.raw`C:\Users\sample\.storybook\settings.json`,
    String.raw`C:\Users\sample\AppData\Local\Temp\d.json`,
  ];
  const project = String.raw`D:\repo\ui`;
  const found = projectPaths(project, paths, [String.raw`D:\repo\ui\out`], win32);
  expect(found).toEqual(['../tokens/b.css', 'E:/brand/c.svg', 'src/a.tsx']);
  expect(win32.resolve(project, found[1]!)).toBe(String.raw`E:\brand\c.svg`);
});
