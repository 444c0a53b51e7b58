import type { Result } from '../findChanges.ts';
import { storyOf } from '../baselines.ts';
import type { StoryNote } from '../capture.ts';
import { config } from '../project.ts';
import type { Committed } from './committedPictures.ts';
import type { Finding, Summary } from './Summary.ts';

const ADD = `run \`${config.approveCommand}\` with no filter, and commit the result.`;
const NO_SOURCE_NAMES =
  'The review did not build this Storybook with Vite itself. So a cause names its rule and its values, but not its file. It names a component only after its story, and a CSS module, an icon, an image or a font only as the build does.';
const ONLY_TREES =
  'Pictures and motion were not compared, but only the accessibility trees: this machine draws differently, and git does not have the commit that made the baselines. To compare everything, use a clone with its whole history.';
const MOST_FINDINGS = 25;

/** At most `most` lines, of which the last counts the rest. */
function shortened(lines: string[], most: number = 5): string[] {
  const shown =
    lines.length > most
      ? [...lines.slice(0, most - 1), `and ${lines.length - most + 1} more`]
      : lines;
  return shown.map((line) => line.replace(/\s+/g, ' ').slice(0, 2000));
}

function tally({ causes, broken, total, reach }: Result): string[] {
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
    ...(reach?.unreached ? [`${reach.unreached} that no change reaches`] : []),
  ];
}

const storiesIn = (count: number): string => `${count} ${count === 1 ? 'story' : 'stories'}`;

/** How many stories were taken, and what led to them. */
function reachInWords({ taken, unreached }: Required<Result>['reach']): string {
  const count = taken.reduce((sum, [, number]) => sum + number, 0);
  const reasons = shortened(
    taken.map(([reason, number]) => `${taken.length > 1 ? `${number} ` : ''}because ${reason}`),
  );
  const hint = unreached > 0 ? ' Add --all to take every story.' : '';
  return `Took ${[`${count} of ${storiesIn(count + unreached)}`, ...(count > 0 ? [reasons.join('; ')] : [])].join(taken.length > 1 ? ': ' : ', ')}.${hint}`;
}

/** What this review did not take, could not compare, or could not name. */
export function caveatsOf(result: Result): string[] {
  const { format, unrecorded, lacksSourceNames, hasOnlyTrees, reach } = result;
  const lack =
    format === 1
      ? `These baselines are in format 1, so only their pictures were compared. To add motion and accessibility trees, ${ADD}`
      : `Some baselines have no record of their styles, so a change to them is named by its pixels. To add the records, ${ADD}`;
  return [
    hasOnlyTrees && ONLY_TREES,
    unrecorded.length > 0 && lack,
    lacksSourceNames && NO_SOURCE_NAMES,
    reach && reachInWords(reach),
  ].filter((note) => typeof note === 'string');
}

/** The stories of each reason, under the first of them. A reason that many share then hides no other. */
function byReason(remarks: StoryNote[]): { stories: string; reason: string }[] {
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
