import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { structuredPatch } from 'diff';
import type { Result } from '../findChanges.ts';
import { storyOf } from '../baselines.ts';
import { clearestFirst, sharingFiles, type Cause, type Occurrence } from '../causes/Cause.ts';
import type { Committed } from './committedPictures.ts';
import type { Clip, Side } from './recordClips.ts';
import { h, Html, type Piece } from './Html.ts';
import { Album } from './pictures.ts';
import { runPlayers } from './runPlayers.ts';
import { config } from '../project.ts';
import { caveatsOf, summarise } from './summarise.ts';
import { markdown } from './Summary.ts';

export const MOST_BYTES = 20e6;

/** How many causes a report shows, and how many stories of each. The first that fits is taken. */
const CUTS: [causes: number, stories: number][] = [
  [Infinity, Infinity],
  [200, 25],
  [200, 5],
  [200, 1],
  [25, 1],
  [5, 1],
  [0, 0],
];

/** Where `storybook dev` usually serves it. A built Storybook does not open from disk. */
const STORYBOOK = 'http://localhost:6006/';

const LABELS: Record<Cause['kind'], string> = {
  style: 'Style',
  markup: 'Markup',
  motion: 'Motion',
  tree: 'Accessibility',
  size: 'Size',
  colour: 'Colour',
  pixels: 'Pixels',
  record: 'Baseline',
  renamed: 'Renamed',
  new: 'New',
  removed: 'Removed',
};

/** npm only hands a script what follows `--`. */
const approveLine = (target: string): string =>
  `${config.approveCommand}${config.approveCommand.startsWith('npm run ') ? ' --' : ''} ${target}`;

/** The stylesheet draws them, since not every font has an arrow. */
const withArrows = (text: string): Piece =>
  text.split('→').map((part, at) => [at > 0 && h`<span class="arrow">→</span>`, part]);

function command(target: string, what: string): Html {
  return h`<span class="command"><code>${approveLine(target)}</code><button type="button" aria-label="Copy the command that approves ${what}">Copy</button></span>`;
}

function link({ id, title, kind }: Pick<Occurrence, 'id' | 'title'> & Partial<Occurrence>): Html {
  const name = title.replaceAll('/', ' / ');
  return kind === 'removed'
    ? h`${name}`
    : h`<a href="${STORYBOOK}?path=/story/${encodeURIComponent(storyOf(id))}">${name}</a>`;
}

/** The lines of a record that differ. */
function patch(dir: string, { files }: Occurrence): Piece {
  const file = files.find((name) => name.endsWith('.yml'));
  if (!file || !['before', 'after'].every((side) => existsSync(join(dir, side, file))))
    return false;
  const read = (side: string): string => readFileSync(join(dir, side, file), 'utf8');
  const { hunks } = structuredPatch(file, file, read('before'), read('after'), '', '', {
    context: 2,
    stripTrailingCr: true,
  });
  const all = hunks.flatMap(({ lines }, index) => (index > 0 ? ['  …', ...lines] : lines));
  const lines = (all.length > 9 ? [...all.slice(0, 8), '  …'] : all).map((line) =>
    line.startsWith('+')
      ? h`<ins>${line}</ins>`
      : line.startsWith('-')
        ? h`<del>${line}</del>`
        : h`<span>${line}</span>`,
  );
  return h`<figure class="patch"><figcaption>${file}</figcaption><pre>${lines}</pre></figure>`;
}

function player(id: string, { before, after, story, note }: Clip): Html {
  const screen = (name: string, side: Side | undefined): Html => {
    const cycle = side?.motion
      ? `one cycle ${Number(side.motion.cycleMs.toFixed(1))} ms`
      : side
        ? 'still'
        : 'not available';
    return h`<figure><figcaption><b>${name}</b> ${cycle}</figcaption><div class="screen" role="img" aria-label="${name}: ${cycle}"></div></figure>`;
  };
  return h`<div class="player" data-clip="${id}">
    <div class="screens">${screen('Before', before)}${screen('After', after)}</div>
    <div class="controls">
      <button type="button" disabled>Play</button>
      <input type="range" aria-label="Time" value="0" disabled><time></time>
      <label>Speed <select disabled><option value="1">1×</option><option value="0.25">0.25×</option><option value="0.1">0.1×</option></select></label>
    </div>
    <p class="note">From ${link(story)}. ${note}</p>
  </div>`;
}

interface Content {
  dir: string;
  result: Result;
  clips: Record<string, Clip>;
  album: Album;
}

/** A card that shows the cause at a glance, and opens to its first `most` stories. */
function section({ dir, result, clips, album }: Content, cause: Cause, most: number): Html {
  const { id, kind, line } = cause;
  const stories = clearestFirst(cause);
  const articles = stories.slice(0, most).map(
    (story) => h`<article>
      <header><h3>${link(story)}</h3>${command(`story:${storyOf(story.id)}`, story.title)}</header>
      ${story.detail && h`<p class="note">${story.detail}</p>`}${album.screenshots(story)}
    </article>`,
  );
  const [first] = stories;
  const record = first && (kind === 'motion' || kind === 'tree') && patch(dir, first);
  const glance = first && album.glance(first);
  const clip = clips[id];
  const others = sharingFiles([cause], result.causes).map((other) => other.line);
  const alsoApproved = [
    ...others.slice(0, 5),
    ...(others.length > 5 ? [`${others.length - 5} more`] : []),
  ];
  return h`<section id="cause-${id}" aria-labelledby="line-${id}">
    <header><span class="kind ${kind}">${LABELS[kind]}</span><h2 id="line-${id}">${withArrows(line)}</h2></header>
    ${clip ? player(id, clip) : [glance || record, first && h`<p class="note">From ${link(first)}. ${cause.sources.slice(0, 4).map((source) => h`<br>In <code>${source}</code>`)}</p>`]}
    ${cause.edits.length > 3 && h`<ul class="edits" tabindex="0" aria-label="Edits">${cause.edits.slice(0, 100).map((edit) => h`<li>${withArrows(edit)}</li>`)}</ul>`}
    ${command(`cause:${id}`, line)}
    <details><summary>Each story, with its screenshots</summary>
      ${others.length > 0 && h`<p class="note">Where they are in the same files, this also approves: ${alsoApproved.join('; ')}.</p>`}
      ${(clip || glance) && record}${articles}
      ${stories.length > most && h`<p class="note">And ${stories.length - most} more, for which this file has no room.</p>`}
    </details>
  </section>`;
}

/** `undefined` if its pictures alone are too large. */
function page(
  dir: string,
  result: Result,
  clips: Record<string, Clip>,
  cut: [number, number],
): string | undefined {
  const { isClean, headline } = summarise(result);
  const { broken, leftOut } = result;
  const causes = result.causes.slice(0, cut[0]);
  const content = { dir, result, clips, album: new Album(dir) };
  const cards = causes.map((cause) => section(content, cause, cut[1]));
  if (content.album.bytes() > MOST_BYTES) return undefined;
  const crashes = broken.map(
    ({ id, reason }) =>
      h`<article><h3>${link({ id, title: id })}</h3><pre>${reason.slice(0, 2000)}</pre></article>`,
  );
  const unseen = leftOut.map(({ id, reason }) => h`<li>${link({ id, title: id })}: ${reason}</li>`);
  const shownClips = Object.fromEntries(causes.map(({ id }) => [id, clips[id]]));
  const data = JSON.stringify(shownClips).replaceAll('<', String.raw`\u003c`);
  const more = result.causes.length - causes.length;
  return h`<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width">
<title>Visual review</title>
<style>${new Html(readFileSync(new URL('report.css', import.meta.url), 'utf8'))}</style>
<header>
  <h1>Visual review: ${isClean ? 'nothing changed' : 'changes to look at'}</h1>
  <p>${headline} ${more > 0 && `This file has no room for the last ${more} causes.`}</p>
  ${caveatsOf(result).map((note) => h`<p>${note}</p>`)}
</header>
<main>
  ${broken.length > 0 && h`<section class="wide"><header><span class="kind broken">Broken</span><h2>These stories gave no picture</h2></header>${crashes}</section>`}
  ${cards}
  ${leftOut.length > 0 && h`<section class="wide"><header><h2>Left out of the comparison</h2></header><ul>${unseen}</ul></section>`}
</main>
${!isClean && h`<footer class="note">Links to stories open the Storybook that runs on your machine, on port 6006. Where this review ran, <code>visual-report/pictures.html</code> has every picture that was taken.</footer>`}
${content.album.contents()}
<script>(${new Html(runPlayers.toString())})(${new Html(data)})</script>
</html>
`.source;
}

/** Writes the report into `dir`, which has `before`, `after` and `difference`. Its `index.html` needs none of them. */
export function writeReport(
  dir: string,
  result: Result,
  clips: Record<string, Clip>,
  committed?: Committed,
): void {
  let html = '';
  for (const cut of CUTS) {
    html = page(dir, result, clips, cut) ?? '';
    if (html && Buffer.byteLength(html) <= MOST_BYTES) break;
  }
  const summary = summarise(result, committed);
  writeFileSync(join(dir, 'index.html'), html);
  writeFileSync(join(dir, 'summary.md'), markdown(summary));
  writeFileSync(join(dir, 'summary.json'), JSON.stringify(summary, null, 2));
  writeFileSync(join(dir, 'result.json'), JSON.stringify(result, null, 2));
}
