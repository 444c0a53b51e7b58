import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { TestContext } from 'node:test';
import { root } from '../workspace.ts';

/** How far a reader should have to get into an error to learn what is at fault. */
const PATIENCE = 300;

/** Checks the types of the package that is installed in the sample at `dir`, with the compiler of that name there. */
export async function checkTypes(
  context: TestContext,
  dir: string,
  compiler: string,
): Promise<void> {
  const read = (file: string): string => readFileSync(join(dir, file), 'utf8');
  function compile(config: object): string {
    writeFileSync(join(dir, 'one.json'), JSON.stringify({ extends: './tsconfig.json', ...config }));
    const tsc = [`node_modules/${compiler}/bin/tsc`, '--project', 'one.json', '--pretty', 'false'];
    const { stdout, stderr } = spawnSync(process.execPath, tsc, { cwd: dir, encoding: 'utf8' });
    return stdout + stderr;
  }

  await context.test('the result of every export can be exported with its declaration', () => {
    for (const [name, index] of Object.entries({ everyExport: 'index', apollo: 'apollo/index' })) {
      const functions = read(`node_modules/meanwhile-ui/dist/${index}.js`).match(
        /(?<=[{,] )([a-z]\w+|Promised)(?=,| \})/g,
      );
      const source = read(`src/${name}.tsx`);
      assert.deepEqual(
        functions?.filter((one) => one !== 'themes' && !new RegExp(`ui\\.${one}\\b`).test(source)),
        [],
      );
      assert.equal(compile({ files: [`src/${name}.tsx`] }), '');
      assert.doesNotMatch(read(`out/${name}.d.ts`), /node_modules|\/dist\/|(?<!inlist\?): any\b/);
      // A declaration that cannot be read again would only fail for the app's own users.
      const reread = {
        compilerOptions: { skipLibCheck: false, rootDir: '.' },
        files: [`out/${name}.d.ts`],
      };
      assert.doesNotMatch(compile(reread), /^(out|node_modules\/meanwhile-ui)\//m);
    }
  });

  await context.test(`the first error names what is at fault within ${PATIENCE} characters`, () => {
    const lines = read('src/mistakes.tsx').split('\n');
    const errors = compile({ files: ['src/mistakes.tsx'] })
      .split(/^src\/mistakes\.tsx(?=\()/m)
      .slice(1)
      .map((error) => {
        const [, line = '', column = '', message = ''] =
          /^\((\d+),(\d+)\): ([^]*)/.exec(error) ?? [];
        return { index: Number(line) - 1, column: Number(column) - 1, message };
      });
    const problems = lines.flatMap((code, index) => {
      const [, kind, wanted = ''] =
        /^\/\/ (says|points at): (.*)/.exec(lines[index - 1] ?? '') ?? [];
      const [first, ...more] = errors.filter((error) => error.index === index);
      const isRight = !kind
        ? !first
        : kind === 'says'
          ? first?.message.slice(0, PATIENCE).includes(wanted)
          : first && code.startsWith(wanted, first.column) && first.message.length <= PATIENCE;
      return isRight && more.length === 0
        ? []
        : `${code}\n${[first, ...more].map((error) => error?.message ?? 'No error.').join('')}`;
    });
    assert.ok(errors.length > 0);
    assert.equal(problems.join('\n'), '');
  });

  await context.test("the library's own type tests pass", () => {
    const config = {
      extends: join(root, 'tsconfig.json'),
      compilerOptions: {
        lib: ['es2024', 'esnext.disposable', 'dom', 'dom.iterable'],
        typeRoots: [join(root, 'node_modules/@types'), join(root, 'node_modules')],
      },
      include: [join(root, 'src/**/*.test-d.tsx').replaceAll('\\', '/')],
    };
    assert.equal(compile(config), '');
  });
}
