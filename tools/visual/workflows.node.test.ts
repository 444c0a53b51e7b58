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
  jobs: Record<string, { permissions?: object; steps: Step[] }>;
}

interface Step {
  uses?: string;
  with?: Record<string, unknown>;
}

const dir = join(root, '.github/workflows');
const read = (file: string) => readFileSync(join(dir, file), 'utf8');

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

const workflows = readdirSync(dir).map((file): Workflow => parse(read(file)));
const stepsOf = ({ jobs }: Workflow) => Object.values(jobs).flatMap(({ steps }) => steps);
const canWrite = ({ permissions, jobs }: Workflow) =>
  [permissions, ...Object.values(jobs).map((job) => job.permissions ?? {})].some((granted) =>
    Object.values(granted).includes('write'),
  );

test("no workflow both checks out a pull request's code and has write access", () => {
  const withTheirCode = workflows.filter(
    (one) =>
      Object.keys(one.on).some((event) => event.startsWith('pull_request')) ||
      ('workflow_run' in one.on && stepsOf(one).some((step) => step.with?.ref)),
  );
  expect(withTheirCode).not.toEqual([]);
  expect(withTheirCode.filter(canWrite).map(({ name }) => name)).toEqual([]);
});

test('a workflow that follows another names one that exists, and artifacts that it uploads', () => {
  const artifacts = (one: Workflow | undefined, action: string) =>
    (one ? stepsOf(one) : [])
      .filter(({ uses }) => uses?.includes(action))
      .map((step) => step.with?.name);
  const followers = workflows.filter(({ on }) => on.workflow_run);
  expect(followers).not.toEqual([]);
  for (const follower of followers) {
    const first = workflows.find(({ name }) => follower.on.workflow_run?.workflows?.includes(name));
    expect(artifacts(first, 'upload-artifact')).toEqual(
      expect.arrayContaining(artifacts(follower, 'download-artifact')),
    );
  }
});
