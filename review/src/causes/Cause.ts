import { storyOf, THEMES } from '../baselines.ts';
import { hashOf } from '../storybook/hashOf.ts';
import { KINDS, type Change } from './Change.ts';
import { together } from './Edit.ts';

/** A change in a story, which is named as the Storybook names it. */
export interface Occurrence extends Change {
  /** Of the view. */
  id: string;
  /** Such as "Indicators/ArcSpinner/Sizes". */
  title: string;
  /** The id that the story had, if it was renamed. */
  formerly?: string;
}

/** The edits to one component or rule, or one other change, in every story that has them. */
export interface Cause {
  /** For `approve cause:<id>`. It stays the same while the change does. */
  id: string;
  kind: Change['kind'];
  /** Such as "ArcSpinner: one cycle 800 ms → 900 ms, in 6 stories". */
  line: string;
  /** Each edit in words, if there are several. */
  edits: string[];
  /** The files and rules that they are in. */
  sources: string[];
  /** Those files alone. */
  sourceFiles: string[];
  /** One for each view. */
  stories: Occurrence[];
}

const componentOf = ({ title }: Occurrence): string => title.split('/').at(-2) ?? title;

/** Pixels tell nothing of their cause, so the stories of one component are taken to share one. */
function keyOf(occurrence: Occurrence): string {
  const { kind, words, key = words, id } = occurrence;
  return `${kind} ${kind === 'pixels' ? id.split('--')[0] : key}`;
}

function some(names: string[]): string {
  const all = [...new Set(names)].toSorted();
  const shown = all.length > 3 ? [...all.slice(0, 2), `${all.length - 2} more`] : all;
  return new Intl.ListFormat('en-GB').format(shown);
}

/** The occurrences of one change. */
type Alike = [Occurrence, ...Occurrence[]];

const namesOf = (all: Occurrence[]): string => some(all.map((one) => one.name ?? componentOf(one)));

function editInWords(all: Alike): string {
  const [{ words, theme }] = all;
  const others = new Set(all.map((one) => one.words)).size - 1;
  const more = others > 0 ? ` (and ${others} more like it)` : '';
  const where = theme && all.every((one) => one.theme === theme) ? ` in ${theme}` : '';
  return `${words}${more}${where}`;
}

/** `alert` for `Alert.tsx`, for `Alert.module.css`, and for `Alert/styles.css`. */
function unitOf(occurrence: Occurrence): string {
  const { isGlobal, source, file, name = componentOf(occurrence) } = occurrence;
  if (isGlobal && source) return source;
  const [base = name, folder = base] = file?.split('/').toReversed() ?? [];
  const plain = (/^(index|styles?)\./.test(base) ? folder : base).replace(/\..*|[-_ ]/g, '');
  return plain.toLowerCase();
}

/** Edits share a card if they are in the same component, or in the same rule of a global stylesheet. */
function cardOf(all: Alike): string {
  const [{ kind, isDrawn }] = all;
  const isEdit = kind === 'style' || kind === 'markup' || (kind === 'tree' && isDrawn);
  return isEdit ? `edits ${[...new Set(all.map(unitOf))].toSorted().join()}` : keyOf(all[0]);
}

function inWords(card: [Alike, ...Alike[]]): string {
  const [[first], all] = [card[0], card.flat()];
  const count = new Set(all.map(({ id }) => storyOf(id))).size;
  const stories = `${count} ${count === 1 ? 'story' : 'stories'}`;
  const { kind, words } = first;
  if (['new', 'removed', 'renamed'].includes(kind)) return `${words}: ${stories}`;
  if (kind === 'style' || kind === 'markup' || card.length > 1) {
    const edits = [...new Set(card.map(editInWords))];
    const shown =
      edits.length > 3 ? [...edits.slice(0, 2), `and ${edits.length - 2} more edits`] : edits;
    return `${namesOf(all)}: ${shown.join('; ')}, in ${stories}`;
  }
  if (kind === 'motion')
    return `${some(all.flatMap(({ motion }) => motion?.name ?? []))}: ${words}, in ${stories}`;
  if (kind !== 'pixels') return `${words}, in ${stories}`;
  const counts = all.map(({ pixels = 0 }) => pixels);
  const range = new Set([Math.min(...counts), Math.max(...counts)]);
  const howMany = [...range].map((one) => one.toLocaleString('en')).join(' to ');
  return `${componentOf(first)}: ${howMany} ${howMany === '1' ? 'pixel differs' : 'pixels differ'}, in ${stories}`;
}

/** What was seen several times in one view, as one. */
function merged(alike: Occurrence[]): Occurrence[] {
  const marks = THEMES.map((theme) => [
    theme,
    together(alike.flatMap((one) => one.marks?.[theme] ?? [])),
  ]);
  const files = [...new Set(alike.flatMap((one) => one.files))];
  return alike.slice(0, 1).map((one) => ({ ...one, files, marks: Object.fromEntries(marks) }));
}

/** By kind, and the widest first. */
export function groupByCause(occurrences: Occurrence[]): Cause[] {
  const groups = <Item>(items: Item[], by: (item: Item) => string): [Item, ...Item[]][] =>
    [...Map.groupBy(items, by).values()] as [Item, ...Item[]][];
  const changes = groups(occurrences, keyOf).toSorted(
    ([a], [b]) => KINDS.indexOf(a.kind) - KINDS.indexOf(b.kind),
  );
  const causes = groups(changes, cardOf).map((card): Cause => {
    const all = card.flat();
    const keys = card.map(([first]) => keyOf(first));
    const isMixed = new Set(card.map(namesOf)).size > 1;
    const edits = card.map(
      (alike) => `${isMixed ? `${namesOf(alike)}: ` : ''}${editInWords(alike)}`,
    );
    return {
      id: hashOf(keys.join('\n')).slice(0, 6),
      kind: card[0][0].kind,
      line: inWords(card),
      edits: card.length > 1 ? edits : [],
      sources: [...new Set(all.flatMap(({ source }) => source ?? []))],
      sourceFiles: [...new Set(all.flatMap(({ source, file }) => (source && file) || []))],
      stories: groups(all, ({ id }) => id).flatMap(merged),
    };
  });
  return causes.toSorted(
    (a, b) => KINDS.indexOf(a.kind) - KINDS.indexOf(b.kind) || b.stories.length - a.stories.length,
  );
}

export function filesFor(causes: Cause[]): string[] {
  return [...new Set(causes.flatMap(({ stories }) => stories.flatMap(({ files }) => files)))];
}

/** The other causes that approving `chosen` would accept too, in stories where they share a file. */
export function sharingFiles(chosen: Cause[], all: Cause[]): Cause[] {
  const files = new Set(filesFor(chosen));
  return all.filter(
    (cause) => !chosen.includes(cause) && filesFor([cause]).some((file) => files.has(file)),
  );
}

/** The views of a cause, from the one that shows it best: the component's own, and then the plainest. */
export function clearestFirst({ stories }: Cause): Occurrence[] {
  const worth = ({ title, name, motion, files, marks }: Occurrence): number =>
    (files.some((file) => file.endsWith('.png')) ? 4 : 0) +
    (title.split('/').includes(name ?? motion?.name ?? '') ? 2 : 0) +
    1 / (1 + Math.max(0, ...Object.values(marks ?? {}).map(({ after }) => after.length)));
  return stories.toSorted((a, b) => worth(b) - worth(a));
}
