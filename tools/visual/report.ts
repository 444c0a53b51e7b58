import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from '../workspace.ts';
import { storyOf } from './baselines.ts';
import type { Broken } from './capture.ts';
import type { Comparison } from './compare.ts';

export const reportDir: string = join(root, 'visual-report');

export interface Result extends Comparison {
  broken: Broken[];
  /** What the pictures were compared with, in words. */
  against: string;
}

/** Safe in HTML and in Markdown alike. */
const asText = (text: string): string =>
  text.replace(/[&<>"`*_[\]|\\]/g, (character) => `&#${character.charCodeAt(0)};`);

export function isClean({ changed, added, removed, broken }: Result): boolean {
  return [changed, added, removed, broken].every(({ length }) => length === 0);
}

export function headline({ changed, added, removed, broken, same, against }: Result): string {
  return `${changed.length} changed, ${added.length} new, ${removed.length} removed and ${same.length} unchanged pictures; ${broken.length} broken ${broken.length === 1 ? 'story' : 'stories'}. Compared with ${against}.`;
}

/** One line for each story that needs a look, under its kind. */
export function findings({
  changed,
  added,
  removed,
  broken,
}: Result): [kind: string, lines: string[]][] {
  const stories = (pictures: string[]): string[] => [...new Set(pictures.map(storyOf))].toSorted();
  return Object.entries({
    Broken: broken.map(({ id, reason }) => `${id}: ${reason.replace(/\s+/g, ' ')}`),
    Changed: stories(changed),
    New: stories(added),
    Removed: stories(removed),
  }).filter(([, lines]) => lines.length > 0);
}

export function markdown(result: Result): string {
  const most = 20;
  const sections = findings(result).map(([kind, lines]) => {
    const more = lines.length > most ? [`and ${lines.length - most} more`] : [];
    return `### ${kind}\n\n${[...lines.slice(0, most), ...more].map((line) => `- ${asText(line)}\n`).join('')}`;
  });
  const title = isClean(result) ? 'nothing changed' : 'changes to look at';
  return [`## Visual review: ${title}\n`, `${asText(headline(result))}\n`, ...sections].join('\n');
}

/** reg-cli's viewer knows only pictures, so a page around it lists the stories that gave none. */
export function html(result: Result): string {
  const broken = result.broken.map(
    ({ id, reason }) => `<li><b>Broken: ${asText(id)}</b><pre>${asText(reason)}</pre></li>`,
  );
  return `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<title>Visual review</title>
<style>
  body { display: grid; grid-template-rows: auto 1fr; height: 100vh; margin: 0; font: 14px/1.5 system-ui, sans-serif }
  header { max-height: 40vh; overflow: auto; padding: 12px 20px; background: #171b2c; color: #eceefa }
  h1 { display: inline; margin-right: 12px; font-size: 16px }
  ul { margin: 0; padding: 0; list-style: none }
  li { margin-top: 10px; padding-left: 12px; border-left: 3px solid #ff8f8f }
  pre { margin: 0; white-space: pre-wrap }
  iframe { width: 100%; height: 100%; border: 0 }
</style>
<header><h1>Visual review</h1> ${asText(headline(result))}<ul>${broken.join('')}</ul></header>
<iframe title="Pictures" src="pictures.html"></iframe>
</html>
`;
}

export function writeReport(result: Result): void {
  writeFileSync(join(reportDir, 'index.html'), html(result));
  writeFileSync(join(reportDir, 'summary.md'), markdown(result));
  writeFileSync(join(reportDir, 'result.json'), JSON.stringify(result, null, 2));
}
