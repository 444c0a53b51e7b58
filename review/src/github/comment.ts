// meanwhile-review comment [summary.json]: for GitHub Actions, on `pull_request` or `workflow_run`.
// It has write access, and the summary may come from a job that ran a stranger's code. So it is only
// ever shown as text, a picture can only be a file of this repository, and which pull request it
// is for is asked of GitHub.
import { lstatSync, readFileSync } from 'node:fs';
import { UserError } from '../UserError.ts';
import { markdown, type Finding, type Summary } from '../report/Summary.ts';

const MARK = '<!-- meanwhile-visual-review -->';
const AUTHOR = 'github-actions[bot]';
const PAGE = 100;
/** An artifact that is not zipped has the name of its file. */
const REPORT = 'index.html';
/** GitHub takes 65,536 characters. */
const LONGEST = 60_000;
const BASELINE = /^[\p{L}\p{N}][\p{L}\p{N}@-]{0,200}\.(light|dark)\.png$/u;
const FOLDER = /^(?!(.*\/)?\.+(\/|$))[^\p{C}\\]{1,300}$/u;
const COLOUR = /^(#[\da-f]{6}|(rgb|hsl)a?\([\d., %]{5,30}\))$/i;

/** The run that made the summary. */
interface Run {
  id: number;
  html_url: string;
  head_sha: string;
}

interface WorkflowRun extends Run {
  head_branch: string;
  head_repository: { id: number; owner: { login: string } };
}

interface Pull {
  number: number;
  head: { sha: string; repo: { id: number } | null };
}

interface Comment {
  id: number;
  body?: string;
  user: { login: string } | null;
}

function setting(name: string): string {
  const value = process.env[name];
  if (!value) throw new UserError(`${name} is not set. This script is for GitHub Actions to run.`);
  return value;
}

async function ask<Answer>(method: string, path: string, body?: object): Promise<Answer> {
  const response = await fetch(
    `${setting('GITHUB_API_URL')}/repos/${setting('GITHUB_REPOSITORY')}/${path}`,
    {
      method,
      headers: {
        Accept: 'application/vnd.github+json',
        Authorization: `Bearer ${setting('GITHUB_TOKEN')}`,
        'Content-Type': 'application/json',
        'X-GitHub-Api-Version': '2022-11-28',
      },
      body: body && JSON.stringify(body),
    },
  );
  if (!response.ok) {
    const hint =
      response.status === 403
        ? ' The job needs `pull-requests: write` and `actions: read`, which a pull request from a fork does not get: see "Forks" in the README of meanwhile-review.'
        : '';
    throw new UserError(`GitHub answered ${response.status} to ${method} ${path}.${hint}`);
  }
  return response.json();
}

async function list<Item>(path: string, query: Record<string, string> = {}): Promise<Item[]> {
  const all: Item[] = [];
  for (let page = 1; ; page++) {
    const search = new URLSearchParams({ ...query, per_page: `${PAGE}`, page: `${page}` });
    const items = await ask<Item[]>('GET', `${path}?${search}`);
    all.push(...items);
    if (items.length < PAGE) return all;
  }
}

function isTexts(value: unknown): value is string[] {
  return Array.isArray(value) && value.every((one) => typeof one === 'string');
}

const asCommit = (value: unknown): string | undefined =>
  typeof value === 'string' && /^[\da-f]{40}$/.test(value) ? value : undefined;

/** `undefined` if the file is missing, or is anything but a summary. */
function readSummary(file: string): Summary | undefined {
  try {
    const stats = lstatSync(file);
    if (!stats.isFile() || stats.size > 2e6) return undefined;
    const { isClean, findings, headline, notes, base, baselines }: Summary = JSON.parse(
      readFileSync(file, 'utf8'),
    );
    const isSound =
      typeof isClean === 'boolean' &&
      isTexts(notes) &&
      isTexts([headline]) &&
      findings.every(({ line, details }) => isTexts([line]) && isTexts(details));
    if (!isSound) return undefined;
    return {
      isClean,
      findings: findings.slice(0, 26).map((one) => ({ ...one, details: one.details.slice(0, 20) })),
      headline,
      notes: notes.slice(0, 5),
      base: asCommit(base),
      baselines: typeof baselines === 'string' && FOLDER.test(baselines) ? baselines : undefined,
    };
  } catch {
    return undefined;
  }
}

/** Inside code, GitHub makes no link, mention or reference of anything. Escaping would not stop those. */
function asCode(text: string): string {
  const line = text
    .replaceAll('`', "'")
    .replace(/[\s\p{C}]+/gu, ' ')
    .trim();
  return `\`${line.length > 240 ? `${line.slice(0, 240).toWellFormed()}…` : line || '…'}\``;
}

/** Before and after as a table. Approved baselines are in the two commits, so GitHub already serves them. */
function illustrate(
  { pictures, colours }: Finding,
  commits: Record<'before' | 'after', string | undefined>,
  folder?: string,
): string[] {
  const site = `${setting('GITHUB_SERVER_URL')}/${setting('GITHUB_REPOSITORY')}`;
  const own = { ...commits, after: asCommit(pictures?.commit) ?? commits.after };
  const columns = (['before', 'after'] as const).flatMap((side, index) => {
    const [file, colour] = [pictures?.[side], colours?.[index]];
    // GitHub draws a swatch beside a colour in code.
    const head = `${index ? 'After' : 'Before'}${isTexts([colour]) && COLOUR.test(colour ?? '') ? ` \`${colour}\`` : ''}`;
    if (file === null) return { head, cell: 'Not approved, so only in the report.' };
    if (typeof file !== 'string' || !BASELINE.test(file) || !own[side] || !folder) return [];
    // A bracket would end the link.
    const path = `${folder}/${file}`.replace(/[^\w/.-]+/g, (text) =>
      [...Buffer.from(text)].map((byte) => `%${byte.toString(16).toUpperCase()}`).join(''),
    );
    const address = `${site}/blob/${own[side]}/${path}?raw=true`;
    return { head, cell: `![${side}](${address})` };
  });
  const row = (cells: string[]): string => `| ${cells.join(' | ')} |`;
  if (columns.length === 0) return [];
  return [
    '',
    row(columns.map(({ head }) => head)),
    row(columns.map(() => '---')),
    row(columns.map(({ cell }) => cell)),
    '',
  ];
}

async function compose(run: Run, summary: Summary | undefined): Promise<string> {
  const commit = `For ${run.head_sha}.`;
  if (!summary)
    return `${MARK}\n## Visual review: no result\n\nThe review did not finish. [The run](${run.html_url}) says why. ${commit}\n`;
  const { artifacts } = await ask<{ artifacts: { id: number }[] }>(
    'GET',
    `actions/runs/${run.id}/artifacts?name=${REPORT}`,
  );
  const newest = Math.max(0, ...artifacts.map(({ id }) => id));
  const report = newest
    ? `[Open the report](${run.html_url}/artifacts/${newest}) to see every story, with the changes marked and moving.`
    : `[The run](${run.html_url}) left no report.`;

  const commits = { before: summary.base, after: run.head_sha };
  for (let count = summary.findings.length; ; count--) {
    const shown = { ...summary, findings: summary.findings.slice(0, count) };
    const text = markdown(shown, asCode, (finding) =>
      illustrate(finding, commits, summary.baselines),
    );
    const rest = count < summary.findings.length ? 'This comment has no room for the rest. ' : '';
    if (text.length <= LONGEST) return `${MARK}\n${text}\n${rest}${report} ${commit}\n`;
  }
}

/** The run, and the open pull requests that it is for. */
async function readEvent(): Promise<{ run: Run; pulls: Pull[] }> {
  const event: { workflow_run?: WorkflowRun; pull_request?: Pull } = JSON.parse(
    readFileSync(setting('GITHUB_EVENT_PATH'), 'utf8'),
  );
  const { workflow_run: run, pull_request: pull } = event;
  if (pull) {
    const id = Number(setting('GITHUB_RUN_ID'));
    const address = `${setting('GITHUB_SERVER_URL')}/${setting('GITHUB_REPOSITORY')}/actions/runs/${id}`;
    return { run: { id, html_url: address, head_sha: pull.head.sha }, pulls: [pull] };
  }
  if (!run) throw new UserError('Run this in a workflow for `pull_request` or `workflow_run`.');
  // The event names no pull request when it comes from a fork.
  const head = `${run.head_repository.owner.login}:${run.head_branch}`;
  const pulls = (await list<Pull>('pulls', { state: 'open', head })).filter(
    ({ head: { sha, repo } }) => sha === run.head_sha && repo?.id === run.head_repository.id,
  );
  return { run, pulls };
}

export async function comment(summaryFile: string = 'visual-report/summary.json'): Promise<void> {
  const { run, pulls } = await readEvent();
  if (pulls.length === 0) return console.log('No open pull request ends in that commit any more.');

  const body = await compose(run, readSummary(summaryFile));
  for (const { number } of pulls) {
    const comments = await list<Comment>(`issues/${number}/comments`);
    const own = comments.find((one) => one.user?.login === AUTHOR && one.body?.startsWith(MARK));
    if (own) await ask('PATCH', `issues/comments/${own.id}`, { body });
    else await ask('POST', `issues/${number}/comments`, { body });
    console.log(`${own ? 'Updated the comment' : 'Commented'} on pull request ${number}.`);
  }
}
