import { readdirSync, readFileSync } from 'node:fs';
import { registerHooks } from 'node:module';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { TextDocument } from 'vscode-languageserver-textdocument';
import { parse } from 'yaml';
import { root } from '../workspace.ts';

// It is written for bundlers, and imports JSON without saying that it is JSON.
const hooks = registerHooks({
  resolve: (specifier, context, next) => ({
    ...next(specifier, context),
    ...(specifier.endsWith('.json') && { importAttributes: { type: 'json' } }),
  }),
});
const { validate } = await import('@actions/languageservice');
hooks.deregister();

interface Workflow {
  name: string;
  on: Record<string, { workflows?: string[] } | null>;
  permissions: Record<string, string>;
  jobs: Record<string, { 'runs-on': string; if?: string; permissions?: object; steps: Step[] }>;
}

interface Step {
  uses?: string;
  run?: string;
  with?: Record<string, unknown>;
}

const dir = join(root, '.github/workflows');
const read = (file: string) => readFileSync(join(dir, file), 'utf8');
const workflow = (file: string): Workflow => parse(read(file));
const jobs = readdirSync(dir).flatMap((file) => Object.values(workflow(file).jobs));
const using = (steps: Step[], action: string) =>
  steps.filter(({ uses }) => uses?.startsWith(`actions/${action}@`));

let count = 0;
/** By GitHub's own validator. Without the repository, it cannot know which variables and secrets exist. */
async function problems(text: string) {
  const found = await validate(
    TextDocument.create(`file:///.github/workflows/${count++}.yml`, 'yaml', 1, text),
  );
  return found
    .map(({ message }) => (typeof message === 'string' ? message : message.value))
    .filter(
      (message) => !/might be invalid: (CHROMATIC_PROJECT_TOKEN|PUBLISH_STORYBOOK)$/.test(message),
    );
}

test.each(readdirSync(dir))('%s is a valid workflow', async (file) => {
  expect(await problems(read(file))).toEqual([]);
});

test("the workflows in the review's README are valid", async () => {
  const readme = readFileSync(join(root, 'review/README.md'), 'utf8');
  const blocks = [...readme.matchAll(/^```yaml\n([^]*?)^```/gm)].map(([, text]) => text!);
  // A block that is only a step goes at the end of the first workflow.
  const whole = blocks.map((text) =>
    text.startsWith('- ') ? blocks[0] + text.replace(/^(?=.)/gm, '      ') : text,
  );
  expect(await Promise.all(whole.map(problems))).toEqual([[], [], [], [], []]);
});

test.each([
  ['runs-on:', 'run-on:'],
  ['needs: build', 'needs: built'],
  ['steps.deploy.outputs', 'step.deploy.outputs'],
])('the validator finds %s misspelt', async (from, to) => {
  expect(await problems(read('pages.yml').replace(from, to))).not.toEqual([]);
});

test('no action is of a major that was built for a Node that runners have dropped', () => {
  const firstOnNode24: Record<string, number> = {
    checkout: 5,
    'setup-node': 5,
    'upload-artifact': 6,
    'download-artifact': 7,
    'upload-pages-artifact': 5,
    'deploy-pages': 5,
  };
  for (const uses of jobs.flatMap(({ steps }) => steps.flatMap((step) => step.uses ?? []))) {
    const [, name = '', major] = /^actions\/(.*)@v(\d+)$/.exec(uses) ?? [];
    expect(Number(major), uses).toBeGreaterThanOrEqual(firstOnNode24[name] ?? Infinity);
  }
});

test('every Linux job names its release, so that its packages and fonts do not change under it', () => {
  const runners = jobs.map((job) => job['runs-on']).filter((name) => name.startsWith('ubuntu'));
  expect([...new Set(runners)]).toEqual([expect.stringMatching(/^ubuntu-\d+\.\d+$/)]);
});

test('each job that reviews has the history, in case its runner draws differently', () => {
  const reviewing = jobs.filter(({ steps }) =>
    steps.some(({ run }) => /npm run visual|npm test|\.ci\/run/.test(run ?? '')),
  );
  expect(reviewing.map(({ steps }) => using(steps, 'checkout')[0]?.with?.['fetch-depth'])).toEqual([
    0, 0, 0, 0,
  ]);
});

test("what runs a pull request's code cannot write, and what comments runs none of it", () => {
  const open = readdirSync(dir)
    .map(workflow)
    .filter(({ on }) => Object.keys(on).some((event) => event.startsWith('pull_request')));
  const granted = open.flatMap((one) => [
    one.permissions,
    ...Object.values(one.jobs).flatMap((job) => job.permissions ?? []),
  ]);
  expect(granted).toEqual([{ contents: 'read' }, { contents: 'read' }]);

  const [review, comment] = [workflow('visual-review.yml'), workflow('visual-comment.yml')];
  expect(comment.on.workflow_run?.workflows).toEqual([review.name]);
  const { steps } = comment.jobs.comment!;
  expect(using(steps, 'checkout').map((step) => step.with)).toEqual([
    { 'sparse-checkout': 'review', 'persist-credentials': false },
  ]);
  expect(steps.flatMap(({ run }) => run ?? [])).toEqual([
    'node review/src/cli.ts comment "$RUNNER_TEMP/summary/summary.json"',
  ]);
  expect(using(steps, 'download-artifact')[0]?.with).toMatchObject({
    name: 'visual-summary',
    path: '${{ runner.temp }}/summary',
  });
  expect(
    using(review.jobs.visual!.steps, 'upload-artifact').map((step) => step.with?.name),
  ).toEqual(['index.html', 'visual-summary']);
});

test('a pull request is compared with the first parent of its merge, and its report is not zipped', () => {
  const { steps } = workflow('visual-review.yml').jobs.visual!;
  expect(read('visual-review.yml')).toMatch(/BASE: .*'pull_request' && 'HEAD\^1'/);
  expect(using(steps, 'upload-artifact')[0]?.with).toMatchObject({
    path: 'visual-report/index.html',
    archive: false,
  });
});
