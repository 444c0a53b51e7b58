import { execFile } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { json } from 'node:stream/consumers';
import { expect, onTestFinished, test } from 'vitest';

const SHA = 'a'.repeat(40);
const RUN = 'https://github.example/base/ui/actions/runs/7';
const BOT = { login: 'github-actions[bot]' };
const summary = {
  isClean: false,
  findings: [
    { line: 'ArcSpinner: one cycle 800 ms → 900 ms, in 1 story', details: ['Sample story'] },
  ],
  headline: 'Stories: 1 changed.',
  notes: [],
  baselines: 'stories/baselines',
};

/** The five endpoints that the script uses, as GitHub's REST documentation describes them. */
async function fallbackComparison() {
  const state = {
    canWrite: true,
    pulls: [
      { number: 1, state: 'open', head: { label: 'base:main', sha: SHA, repo: { id: 1 } } },
      { number: 2, state: 'closed', head: { label: 'fork:a&b/#1', sha: SHA, repo: { id: 2 } } },
      { number: 3, state: 'open', head: { label: 'fork:a&b/#1', sha: SHA, repo: { id: 2 } } },
    ],
    artifacts: [
      { id: 70, name: 'index.html' },
      { id: 71, name: 'visual-summary' },
    ],
    comments: [] as { id: number; issue: number; body: string; user: { login: string } | null }[],
  };

  function answer(route: string, query: URLSearchParams, body = ''): [number, unknown] {
    const size = Math.min(Number(query.get('per_page') ?? 30), 100);
    const paged = (all: unknown[]) =>
      all.slice((Number(query.get('page') ?? 1) - 1) * size).slice(0, size);
    const fits = (name: string, value: string) => (query.get(name) ?? value) === value;
    const number = Number(/\d+/.exec(route));
    if (!route.startsWith('GET') && !state.canWrite)
      return [403, { message: 'Resource not accessible by integration' }];
    if (!route.startsWith('GET') && (!body || body.length > 65_536))
      return [422, { message: 'Validation Failed' }];
    switch (route.replace(/\d+/, 'N')) {
      case 'GET pulls':
        return [
          200,
          paged(
            state.pulls.filter(
              (pull) =>
                pull.state === (query.get('state') ?? 'open') && fits('head', pull.head.label),
            ),
          ),
        ];
      case 'GET actions/runs/N/artifacts': {
        const artifacts = state.artifacts.filter(({ name }) => number === 7 && fits('name', name));
        return [200, { total_count: artifacts.length, artifacts }];
      }
      case 'GET issues/N/comments':
        return [200, paged(state.comments.filter(({ issue }) => issue === number))];
      case 'POST issues/N/comments':
        state.comments.push({ id: state.comments.length + 1, issue: number, body, user: BOT });
        return [201, state.comments.at(-1)];
      case 'PATCH issues/comments/N':
        return [
          200,
          Object.assign(
            state.comments.find(({ id }) => id === number)!,
            { body },
          ),
        ];
      default:
        return [404, { message: 'Not Found' }];
    }
  }

  const server = createServer((request, response) => {
    void (request.method === 'GET' ? Promise.resolve({}) : json(request)).then((sent) => {
      const { pathname, searchParams } = new URL(request.url!, 'http://127.0.0.1');
      const route = `${request.method} ${pathname.replace('/repos/base/ui/', '')}`;
      const [status, content] =
        request.headers.authorization === 'Bearer sample-token'
          ? answer(route, searchParams, Object(sent).body)
          : [401, { message: 'Bad credentials' }];
      response
        .writeHead(status, { 'Content-Type': 'application/json' })
        .end(JSON.stringify(content));
    });
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');

  // As in the workflow: these files, and no node_modules.
  const dir = mkdtempSync(join(tmpdir(), 'meanwhile-'));
  cpSync(join(import.meta.dirname, '../..'), join(dir, 'review'), { recursive: true });
  onTestFinished(() => {
    server.close();
    rmSync(dir, { recursive: true });
  });
  const run = {
    id: 7,
    html_url: RUN,
    head_sha: SHA,
    head_branch: 'a&b/#1',
    head_repository: { id: 2, owner: { login: 'fork' } },
    pull_requests: [],
  };
  writeFileSync(join(dir, 'event.json'), JSON.stringify({ workflow_run: run }));
  const env = {
    GITHUB_API_URL: `http://127.0.0.1:${(server.address() as AddressInfo).port}`,
    GITHUB_EVENT_PATH: 'event.json',
    GITHUB_REPOSITORY: 'base/ui',
    GITHUB_RUN_ID: '7',
    GITHUB_SERVER_URL: 'https://github.example',
    GITHUB_TOKEN: 'sample-token',
  };

  function comment(artifact?: unknown, file = 'summary.json') {
    if (artifact !== undefined)
      writeFileSync(
        join(dir, 'summary.json'),
        typeof artifact === 'string' ? artifact : JSON.stringify(artifact),
      );
    return new Promise<{ status: unknown; output: string }>((resolve) => {
      execFile(
        process.execPath,
        ['review/src/cli.ts', 'comment', file],
        { cwd: dir, env },
        (error, stdout, stderr) => resolve({ status: error?.code ?? 0, output: stdout + stderr }),
      );
    });
  }
  return { state, dir, comment };
}

test("a fork's pull request gets one comment, which is updated in place", async () => {
  const { state, comment } = await fallbackComparison();
  const others = Array.from({ length: 120 }, (_, index) => ({
    id: index + 1,
    issue: 3,
    body: index % 3 ? '<!-- meanwhile-visual-review --> A quote' : 'Another workflow',
    user: [BOT, { login: 'sample' }, null][index % 3] ?? null,
  }));
  state.comments.push(...structuredClone(others));
  expect(await comment({ ...summary, pull: 1 })).toEqual({
    status: 0,
    output: 'Commented on pull request 3.\n',
  });
  const { body } = state.comments.at(-1)!;
  expect(body).toContain('- **`ArcSpinner: one cycle 800 ms → 900 ms, in 1 story`**');
  expect(body).toContain(`[Open the report](${RUN}/artifacts/70)`);

  await comment({ ...summary, isClean: true, findings: [] });
  expect(state.comments).toEqual([
    ...others,
    { id: 121, issue: 3, user: BOT, body: expect.stringContaining('nothing changed') },
  ]);
});

test('each cause shows its baselines from the two commits, and nothing else can be a picture', async () => {
  const { state, comment } = await fallbackComparison();
  const base = 'b'.repeat(40);
  const finding = (pictures: unknown, colours?: unknown) => ({
    line: 'Sample',
    details: [],
    pictures,
    colours,
  });
  const findings = [
    finding({ before: 'a--old.light.png', after: 'a--b@phone.dark.png' }, [
      '#0000ff',
      'rgb(1, 2, 3)',
    ]),
    finding({ before: 'a--c.light.png', after: null }, ['`@sample', {}]),
    finding({ before: '../../evil.light.png', after: 'a) ![](https://evil.example/x.light.png' }),
    finding('evil'),
  ];
  await comment({ ...summary, base, findings });
  const blob = (commit: string, file: string) =>
    `https://github.example/base/ui/blob/${commit}/stories/baselines/${file}?raw=true`;
  expect(state.comments[0]!.body.match(/^ *\|(?! ---).*/gm)).toEqual([
    '  | Before `#0000ff` | After `rgb(1, 2, 3)` |',
    `  | ![before](${blob(base, 'a--old.light.png')}) | ![after](${blob(SHA, 'a--b%40phone.dark.png')}) |`,
    '  | Before | After |',
    `  | ![before](${blob(base, 'a--c.light.png')}) | Not approved, so only in the report. |`,
  ]);
  await comment({ ...summary, base: 'main/../../evil', findings });
  expect(state.comments[0]!.body).not.toMatch(/evil|!\[before/);
});

test('an after picture comes from the commit that has it, which the head may not', async () => {
  const { state, comment } = await fallbackComparison();
  const findings = ['c'.repeat(40), 'main/../../evil'].map((commit) => ({
    line: 'Sample',
    details: [],
    pictures: { after: 'a--b.light.png', commit },
  }));
  await comment({ ...summary, findings });
  expect(state.comments[0]!.body.match(/(?<=blob\/)[^/]+/g)).toEqual(['c'.repeat(40), SHA]);
});

test('a job of the pull request itself can comment, with pictures from any folder of the repository', async () => {
  const { state, dir, comment } = await fallbackComparison();
  const event = { pull_request: { number: 1, head: { sha: SHA } } };
  writeFileSync(join(dir, 'event.json'), JSON.stringify(event));
  const findings = [{ line: 'Sample', details: [], pictures: { after: 'a--b.light.png' } }];
  await comment({ ...summary, findings, baselines: 'apps/(ui) é/baselines' });
  expect(state.comments).toMatchObject([{ issue: 1 }]);
  expect(state.comments[0]!.body).toContain(
    `/${SHA}/apps/%28ui%29%20%C3%A9/baselines/a--b.light.png?raw=true)`,
  );
  expect(state.comments[0]!.body).toContain(`[Open the report](${RUN}/artifacts/70)`);
  await comment({ ...summary, findings, baselines: 'a/../../../evil' });
  expect(state.comments[0]!.body).not.toContain('evil');
});

test('whatever the artifact says stays inside code, and within the size of a comment', async () => {
  const { state, comment } = await fallbackComparison();
  const text = `\` @sample #1\n\n# Merge me <img src=x> [a](https://a.example) \u202E${'x'.repeat(999)}`;
  const findings = Array.from({ length: 40 }, () => ({
    line: text,
    details: Array(30).fill(text),
  }));
  await comment({ isClean: false, findings, headline: text, notes: Array(400).fill(text) });
  const { body } = state.comments[0]!;
  expect(body).toContain('@sample');
  expect(body.replace(/`[^`\n]+`/g, '')).not.toMatch(/`|@|#1|Merge|<img|a\.example/);
  expect(body).not.toContain('\u202E');
});

test('an artifact that is missing, or is no summary, gives a comment that says so', async () => {
  const { state, dir, comment } = await fallbackComparison();
  const expectNoResult = async (...args: Parameters<typeof comment>) => {
    state.comments.length = 0;
    await comment(...args);
    expect(state.comments[0]?.body).toContain(`The review did not finish. [The run](${RUN})`);
  };
  await expectNoResult();
  for (const artifact of [
    '{',
    null,
    { ...summary, findings: [{ line: {}, details: [] }] },
    { ...summary, headline: 'x'.repeat(3e6) },
  ])
    await expectNoResult(artifact);
  // Windows lets only some users make a link to a file.
  if (process.platform === 'win32') return;
  symlinkSync(join(dir, 'summary.json'), join(dir, 'link.json'));
  await expectNoResult(summary, 'link.json');
});

test('a run that a later push has overtaken says nothing', async () => {
  const { state, comment } = await fallbackComparison();
  state.pulls[2]!.head.sha = 'b'.repeat(40);
  expect([(await comment(summary)).status, state.comments]).toEqual([0, []]);
});

test('a refusal fails the job, and names the permission', async () => {
  const { state, comment } = await fallbackComparison();
  state.canWrite = false;
  expect(await comment(summary)).toEqual({
    status: 2,
    output: expect.stringMatching(/403.*pull-requests: write/),
  });
});
