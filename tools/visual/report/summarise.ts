import type { Result } from '../assess.ts';
import { storyOf } from '../baselines.ts';
import type { Cause } from '../causes/Cause.ts';
import type { Committed } from './committedPictures.ts';
import type { Finding, Summary } from './Summary.ts';

const ADD = 'run `npm run visual:approve` with no filter, and commit the result.';
const MOST_FINDINGS = 25;

/** At most `most` lines, of which the last counts the rest. */
function shortened(lines: string[], most: number = 5): string[] {
  const shown =
    lines.length > most
      ? [...lines.slice(0, most - 1), `and ${lines.length - most + 1} more`]
      : lines;
  return shown.map((line) => line.replace(/\s+/g, ' ').slice(0, 2000));
}

const sourcesOf = ({ stories }: Cause): string[] => [
  ...new Set(stories.flatMap(({ source }) => (source ? `In ${source}` : []))),
];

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

/** However large the change, it has at most 25 findings and what was left out. */
export function summarise(result: Result, committed?: Committed): Summary {
  const { causes, broken, leftOut, against, format, unrecorded } = result;
  const crashes = broken.map(({ id, reason }) => ({
    line: `Broken: ${id}`,
    details: shortened([reason]),
  }));
  const changes = causes.slice(0, MOST_FINDINGS).map((cause): Finding => ({
    line: cause.line,
    details: [
      ...shortened(sourcesOf(cause), 2),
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
      leftOut.map(({ id, reason }) => `${id}: ${reason}`),
      20,
    ),
  };

  const more = broken.length + causes.length - MOST_FINDINGS;
  const lack =
    format === 1
      ? `These baselines are in format 1, so only their pictures were compared. To add motion and accessibility trees, ${ADD}`
      : `Some baselines have no record of their styles, so a change to them is named by its pixels. To add the records, ${ADD}`;
  return {
    isClean: causes.length + broken.length === 0,
    findings: [
      ...[...crashes, ...changes].slice(0, MOST_FINDINGS),
      ...(leftOut.length > 0 ? [unseen] : []),
    ],
    headline: `Stories: ${tally(result).join(', ')}. Compared with ${against}.`,
    notes: [
      ...(more > 0 ? [`The report has ${more} more.`] : []),
      ...(unrecorded.length > 0 ? [lack] : []),
    ],
    base: committed?.base,
  };
}
