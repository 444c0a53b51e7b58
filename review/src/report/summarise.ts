import type { Result } from '../assess.ts';
import { storyOf } from '../baselines.ts';
import type { Remark } from '../capture.ts';
import { config } from '../project.ts';
import type { Committed } from './committedPictures.ts';
import type { Finding, Summary } from './Summary.ts';

const ADD = `run \`${config.approveCommand}\` with no filter, and commit the result.`;
const NO_SOURCE_NAMES =
  'The review did not build this Storybook with Vite itself. So a cause names its rule and its values, but not its file or its component, and a CSS module, an icon, an image or a font only as the build does.';
const MOST_FINDINGS = 25;

/** At most `most` lines, of which the last counts the rest. */
function shortened(lines: string[], most: number = 5): string[] {
  const shown =
    lines.length > most
      ? [...lines.slice(0, most - 1), `and ${lines.length - most + 1} more`]
      : lines;
  return shown.map((line) => line.replace(/\s+/g, ' ').slice(0, 2000));
}

function tally({ causes, broken, total }: Result): string[] {
  const counted = new Set<string>();
  const count = (kind?: string): number => {
    const before = counted.size;
    for (const { id, kind: own } of causes.flatMap(({ stories }) => stories))
      if (!kind || (own === kind && id === storyOf(id))) counted.add(storyOf(id));
    return counted.size - before;
  };
  const whole = ['new', 'removed', 'renamed'].map((kind) => [kind, count(kind)] as const);
  const counts = [['changed', count()], ...whole, ['broken', broken.length]] as const;
  return [
    ...counts.flatMap(([word, number]) => (number > 0 ? `${number} ${word}` : [])),
    `${total - counted.size - broken.length} unchanged`,
  ];
}

/** What this review could not compare, or not name. */
export function caveatsOf({ format, unrecorded, lacksSourceNames }: Result): string[] {
  const lack =
    format === 1
      ? `These baselines are in format 1, so only their pictures were compared. To add motion and accessibility trees, ${ADD}`
      : `Some baselines have no record of their styles, so a change to them is named by its pixels. To add the records, ${ADD}`;
  return [...(unrecorded.length > 0 ? [lack] : []), ...(lacksSourceNames ? [NO_SOURCE_NAMES] : [])];
}

/** The stories of each reason, under the first of them. A reason that many share then hides no other. */
function byReason(remarks: Remark[]): { stories: string; reason: string }[] {
  return [...Map.groupBy(remarks, ({ reason }) => reason)].map(([reason, [first, ...others]]) => ({
    stories: `${first?.id}${others.length > 0 ? ` and ${others.length} more` : ''}`,
    reason,
  }));
}

/** However large the change, it has at most 25 findings and what was left out. */
export function summarise(result: Result, committed?: Committed): Summary {
  const { causes, broken, leftOut, against } = result;
  const crashes = byReason(broken).map(({ stories, reason }) => ({
    line: `Broken: ${stories}`,
    details: shortened([reason]),
  }));
  const changes = causes.slice(0, MOST_FINDINGS).map((cause): Finding => ({
    line: cause.line,
    details: [
      ...(cause.edits.length > 3 ? shortened(cause.edits, 10) : []),
      ...shortened(
        cause.sources.map((source) => `In ${source}`),
        3,
      ),
      ...shortened(
        cause.stories.map(({ title, detail }) => (detail ? `${title}: ${detail}` : title)),
      ),
    ],
    colours: cause.stories[0]?.colours,
    pictures: committed?.of(cause),
  }));
  const unseen = {
    line: 'Left out of the comparison',
    details: shortened(
      // One host that is down can give hundreds of addresses, so those come last.
      byReason(leftOut.toSorted((a, b) => Number(!!a.isAddress) - Number(!!b.isAddress))).map(
        ({ stories, reason }) => `${stories}: ${reason}`,
      ),
      20,
    ),
  };

  const more = crashes.length + causes.length - MOST_FINDINGS;
  return {
    isClean: causes.length + broken.length === 0,
    findings: [
      ...[...crashes, ...changes].slice(0, MOST_FINDINGS),
      ...(leftOut.length > 0 ? [unseen] : []),
    ],
    headline: `Stories: ${tally(result).join(', ')}. Compared with ${against}.`,
    notes: [...(more > 0 ? [`The report has ${more} more.`] : []), ...caveatsOf(result)],
    base: committed?.base,
    baselines: committed?.folder,
  };
}
