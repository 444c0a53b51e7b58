// Finds the edits between two records of styles. It compares what was written, so that a size or an
// inherited colour that only follows from an edit never shows up.
import type { Box } from '../../../workshop/motion/createMotionWatch.ts';
import type { Declaration, Styled } from '../records/stylesFile.ts';
import { pairElements } from './pairElements.ts';
import { quoted } from './treeChanges.ts';

/** Where a change is, in the picture before and in the picture after. */
export interface Marks {
  before: Box[];
  after: Box[];
}

export function together(all: Marks[]): Marks {
  return { before: all.flatMap(({ before }) => before), after: all.flatMap(({ after }) => after) };
}

export interface StyleChange {
  kind: 'style' | 'markup';
  /** The component or the file. Without it, the story's own markup has changed. */
  name?: string;
  /** Such as "padding 10px → 14px". */
  words: string;
  /** The same for one edit, wherever it shows. */
  key: string;
  /** The file and the rule. */
  source?: string;
  colours?: [before: string, after: string];
  marks: Marks;
  /** Whether the accessibility tree may tell of the same: of a text, or of a thing that comes or goes. */
  isContent?: boolean;
  /** Whether other rules have come to apply, as they do for another class or state. */
  isSwap?: boolean;
}

type Pair = [before: Styled, after: Styled];

/** A property that is written differently for one element. */
interface Difference {
  pair: Pair;
  property: string;
  was?: Declaration;
  is?: Declaration;
  /** The elements that show it. For a custom property, those that read it. */
  shownBy: Pair[];
}

/** What scripts measure and then set, such as the place of a menu. */
const MEASURED = /^((min-|max-)?(width|height)|top|right|bottom|left|inset|transform|translate)$/;

function parentsOf(elements: Styled[]): Map<Styled, Styled | undefined> {
  const open: Styled[] = [];
  return new Map(
    elements.map((element) => {
      open[element.depth] = element;
      return [element, open[element.depth - 1]];
    }),
  );
}

/** For each declaration of a custom property, the elements that it reaches, also through others. */
function readersOf(elements: Styled[]): Map<Declaration, Styled[]> {
  const parents = parentsOf(elements);
  const readers = new Map<Declaration, Styled[]>();
  function follow({ value }: Declaration, from: Styled, reader: Styled): void {
    for (const [, name] of value.matchAll(/var\(\s*(--[^\s,)]+)/g)) {
      for (let at: Styled | undefined = from; at; at = parents.get(at)) {
        const found = at.declarations.find(({ property }) => property === name);
        if (!found) continue;
        const known = readers.get(found) ?? [];
        if (known.at(-1) !== reader) {
          readers.set(found, [...known, reader]);
          follow(found, at, reader);
        }
        break;
      }
    }
  }
  for (const element of elements)
    for (const one of element.declarations)
      if (!one.property.startsWith('--')) follow(one, element, element);
  return readers;
}

function differencesIn(pairs: Pair[], before: Styled[], after: Styled[]): Difference[] {
  const readers = new Map([...readersOf(before), ...readersOf(after)]);
  const pairOf = new Map(pairs.flatMap((pair) => pair.map((element) => [element, pair] as const)));
  const keyOf = ({ property, isAttribute }: Declaration): string =>
    isAttribute ? `[${property}]` : property;
  return pairs.flatMap((pair) => {
    const [old, now] = pair.map(
      ({ declarations }) => new Map(declarations.map((one) => [keyOf(one), one])),
    );
    return [...new Set([...(now?.keys() ?? []), ...(old?.keys() ?? [])])].flatMap((key) => {
      const [was, is] = [old?.get(key), now?.get(key)];
      if (was?.value === is?.value) return [];
      const { property = key, isAttribute } = is ?? was ?? {};
      const reached = property.startsWith('--')
        ? [was, is].flatMap((one) => (one && readers.get(one)) ?? []).map((one) => pairOf.get(one))
        : [pair];
      // Another way to write the same thing is no change, and nor is one in what is not displayed.
      const shownBy = [...new Set(reached)].flatMap((one) =>
        one && (one[0].box ?? one[1].box) && (isAttribute || one[0].look !== one[1].look)
          ? [one]
          : [],
      );
      return { pair, property, was, is, shownBy };
    });
  });
}

const isInline = ({ was, is }: Difference): boolean =>
  [was, is].every((one) => one?.selector === undefined);

/** A script may give one token to several properties. They are one edit, named after the first custom one. */
function foldTokens(differences: Difference[]): Difference[] {
  const groups = Map.groupBy(differences, (one) =>
    isInline(one) && one.was && one.is ? `${one.was.value} → ${one.is.value}` : one,
  );
  return [...groups.values()].flatMap((group) => {
    const tokens = group.filter(({ property }) => property.startsWith('--'));
    const token = tokens.find(({ pair }) => pair[1].owner) ?? tokens[0];
    return token ? { ...token, shownBy: group.flatMap(({ shownBy }) => shownBy) } : group;
  });
}

/** Where only a default has changed, that is what is shown of `var(--size, 10px)`. */
function values(was: string, is: string): string {
  const [a, b] = [was, is].map((value) => /^var\((--[^\s,]+),\s*(.*)\)$/.exec(value));
  const isWhole = (text: string = ''): boolean => !/^[^(]*\)/.test(text);
  if (a && b && a[1] === b[1] && isWhole(a[2]) && isWhole(b[2]))
    return values(a[2] ?? '', b[2] ?? '');
  return Math.max(was.length, is.length) > 80
    ? `${quoted(was, is)} → ${quoted(is, was)}`
    : `${was} → ${is}`;
}

function wordsOf({ property, was, is, pair }: Difference): string {
  const [, pseudo] = pair[1].tag.split('::');
  const tag = (is ?? was)?.isAttribute ? `<${pair[1].tag}> ` : pseudo ? `::${pseudo} ` : '';
  return `${tag}${property} ${values(was?.value ?? 'not set', is?.value ?? 'not set')}`;
}

function appliesOnBothSides({ file, selector }: Declaration, pair: Pair): boolean {
  return pair.every(({ declarations }) =>
    declarations.some((one) => one.file === file && one.selector === selector),
  );
}

/** Whether a rule that applies on both sides was edited, as against another rule coming to apply. */
function isInRule({ pair, was, is }: Difference): boolean {
  const rule = is ?? was;
  return (
    !!rule?.file && appliesOnBothSides(rule, pair) && (!was || !is || was.selector === is.selector)
  );
}

/** The declaration that is to blame: the new one, unless that is only a rule such as a reset, which the old one covered. */
function causeOf({ pair, was, is }: Difference): Declaration | undefined {
  return was?.file && is && appliesOnBothSides(is, pair) ? was : (is ?? was);
}

const isSwap = (one: Difference): boolean => !isInline(one) && !isInRule(one);

function marksOf(pairs: Pair[]): Marks {
  const boxes = (side: 0 | 1): Box[] => [...new Set(pairs.flatMap((pair) => pair[side].box ?? []))];
  return { before: boxes(0), after: boxes(1) };
}

/** `group` is one difference, or all that another class has brought to an element and to those in it. */
function changeOf([first, ...others]: [Difference, ...Difference[]]): StyleChange {
  const { pair, property } = first;
  const { file, selector, isAttribute } = causeOf(first) ?? {};
  const shown = [first, ...others].slice(0, 3).map(wordsOf).join(', ');
  const words = others.length > 2 ? `${shown} and ${others.length - 2} more` : shown;
  const fileName = file?.split('/').at(-1);
  const name = /^[A-Z]\w*/.exec(fileName ?? '')?.[0] ?? (isInRule(first) ? fileName : undefined);
  const tinted = [first, ...others].find(
    (one) => one.was?.colour && one.is?.colour && one.was.colour !== one.is.colour,
  );
  const colours =
    tinted && ([tinted.was?.colour ?? '', tinted.is?.colour ?? ''] satisfies [string, string]);
  // A script works out a value for each element, so one edit may give many.
  const isComputed = isInline(first) && !colours;
  return {
    kind: isAttribute ? 'markup' : 'style',
    name: name ?? pair[1].owner,
    words,
    key: isComputed ? `${pair[1].owner} ${property}` : `${name} ${words}`,
    source: file && `${file}, ${selector}`,
    colours,
    marks: marksOf([first, ...others].flatMap(({ shownBy }) => shownBy)),
    isSwap: isSwap(first),
    isContent: /^(display|visibility|content)$/.test(property),
  };
}

function markup(element: Styled, words: string, marks: Marks): StyleChange {
  return { kind: 'markup', name: element.owner, words, key: words, marks, isContent: true };
}

/** A branch that comes or goes is named by its top alone. */
function branches(elements: Styled[], page: Styled[]): Styled[] {
  const [parents, all] = [parentsOf(page), new Set<Styled | undefined>(elements)];
  return elements.filter((element) => element.box && !all.has(parents.get(element)));
}

function markupChanges(pairs: Pair[], gone: Styled[], come: Styled[]): StyleChange[] {
  const titled = ({ tag, text }: Styled): string => `<${tag}>${text && ` ${quoted(text)}`}`;
  const boxes = (element?: Styled): Box[] => (element?.box ? [element.box] : []);
  const reworded = pairs.filter(([was, is]) => was.text !== is.text && is.box);
  const left = new Set(gone);
  const arrivals = come.map((is) => {
    const was = [...left].find((one) => titled(one) === titled(is));
    if (was) left.delete(was);
    return markup(is, `${titled(is)} ${was ? 'moved' : 'added'}`, {
      before: boxes(was),
      after: boxes(is),
    });
  });
  return [
    ...reworded.map(([was, is]) =>
      markup(
        is,
        `text ${quoted(was.text, is.text)} → ${quoted(is.text, was.text)}`,
        marksOf([[was, is]]),
      ),
    ),
    ...arrivals,
    ...[...left].map((was) =>
      markup(was, `${titled(was)} removed`, { before: boxes(was), after: [] }),
    ),
  ];
}

/** One for each element that an edit reached. Those of one edit share their `key`. */
export function styleChanges(before: Styled[], after: Styled[]): StyleChange[] {
  const { pairs, gone, come } = pairElements(before, after);
  const inMarkup = markupChanges(pairs, branches(gone, before), branches(come, after));
  const all = foldTokens(differencesIn(pairs, before, after)).filter(
    ({ shownBy }) => shownBy.length > 0,
  );

  const isMeasured = (one: Difference): boolean => isInline(one) && MEASURED.test(one.property);
  const hasOtherCause = inMarkup.length > 0 || !all.every(isMeasured);
  const [parents, swapped] = [
    parentsOf(after),
    new Set(all.filter(isSwap).map(({ pair }) => pair[1])),
  ];
  const outermost = (element?: Styled): Styled | undefined =>
    element && (outermost(parents.get(element)) ?? (swapped.has(element) ? element : undefined));
  const edits = Map.groupBy(
    all.filter((one) => !(hasOtherCause && isMeasured(one))),
    (one) => (isSwap(one) ? outermost(one.pair[1]) : one),
  );
  const inStyles = [...edits.values()].flatMap(([first, ...others]) =>
    first ? changeOf([first, ...others]) : [],
  );
  return [...inStyles, ...inMarkup];
}
