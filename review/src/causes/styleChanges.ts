// Finds the edits between two records of styles. It compares what was written, so that a size or an
// inherited colour that only follows from an edit never shows up.
import type { Declaration, Styled } from '../records/stylesFile.ts';
import { marksOf, parentsOf, type Edit, type Pair } from './Edit.ts';
import { markupChanges, swappedIcons } from './markupChanges.ts';
import { pairElements } from './pairElements.ts';
import { quoted } from './treeChanges.ts';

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

const HIDING = /^(display|visibility|content)$/;

/** An image or a font, as a record has it. */
const ASSET = /([^\s,()]+\.\w+)#([\da-f]{8})\b/g;
const FONT_FACE = /^@font-face (.*) \w+$/;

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
      // A file counts by its content, wherever it is.
      if (was?.value.replace(ASSET, '$2') === is?.value.replace(ASSET, '$2')) return [];
      const { property = key, isAttribute } = is ?? was ?? {};
      // A face that comes or goes follows from a `font-family`.
      if (FONT_FACE.test(property) && !(was && is)) return [];
      // A file can change behind an address that stays, and so behind the same computed style.
      const isAlwaysShown = isAttribute || !!is?.value.match(ASSET);
      const reached = property.startsWith('--')
        ? [was, is].flatMap((one) => (one && readers.get(one)) ?? []).map((one) => pairOf.get(one))
        : [pair];
      // Another way to write the same thing is no change, and nor is one in what is not displayed.
      const shownBy = [...new Set(reached)].flatMap((one) =>
        one && (one[0].box ?? one[1].box) && (isAlwaysShown || one[0].look !== one[1].look)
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

/** The file that has changed, if that is all that differs. */
function changedAsset({ was, is }: Difference): string | undefined {
  if (!was || !is || was.value.replace(ASSET, '$1') !== is.value.replace(ASSET, '$1'))
    return undefined;
  return [...is.value.matchAll(ASSET)].find(([whole]) => !was.value.includes(whole))?.[1];
}

function wordsOf(difference: Difference): string {
  const { property, was, is, pair } = difference;
  const asset = changedAsset(difference);
  if (asset) return `the file ${asset.replace(/.*\//, '')} changed`;
  if (was && is && /^(d|points)$/.test(property)) return `<${pair[1].tag}> redrawn`;
  const [, pseudo] = pair[1].tag.split('::');
  const tag = (is ?? was)?.isAttribute ? `<${pair[1].tag}> ` : pseudo ? `::${pseudo} ` : '';
  const shown = (one?: Declaration): string => one?.value.replace(ASSET, '$1') ?? 'not set';
  return `${tag}${property.replace(FONT_FACE, 'the font $1:')} ${values(shown(was), shown(is))}`;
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
    !!rule?.selector &&
    appliesOnBothSides(rule, pair) &&
    (!was || !is || was.selector === is.selector)
  );
}

/** The declaration that is to blame: the new one, unless that is only a rule such as a reset, which the old one covered. */
function causeOf({ pair, was, is }: Difference): Declaration | undefined {
  return was?.selector && is && appliesOnBothSides(is, pair) ? was : (is ?? was);
}

const isSwap = (one: Difference): boolean => !isInline(one) && !isInRule(one);

/** The classes that an element has lost and gained. */
function classChanges([was, is]: Pair): { gone: string[]; come: string[] } | undefined {
  const [old, now] = [was.classes, is.classes];
  if (!old || !now) return undefined;
  const gone = old.filter((name) => !now.includes(name));
  const come = now.filter((name) => !old.includes(name));
  return gone.length + come.length > 0 ? { gone, come } : undefined;
}

function coloursOf(group: Difference[]): Edit['colours'] {
  const { was, is } =
    group.find((one) => one.was?.colour && one.is?.colour && one.was.colour !== one.is.colour) ??
    {};
  return was?.colour && is?.colour ? [was.colour, is.colour] : undefined;
}

/** The edits to the classes of `pair`, which have brought about `group`: one by its component, and one by whoever passes that a `className`. */
function classEdits(pair: Pair, group: Difference[]): Edit[] {
  const [was, is] = pair;
  const { gone = [], come = [] } = classChanges(pair) ?? {};
  const [caller, own] = [is.passed ?? was.passed, is];
  return [own, caller].flatMap((author): Edit[] => {
    const written = (names: string[], { passed }: Styled): string =>
      names.filter((name) => !!passed?.classes.includes(name) === (author !== own)).join(' ');
    const [from, to] = [written(gone, was), written(come, is)];
    if (!author || !(from || to)) return [];
    const { owner: name, file } = author;
    const words = `class ${from && to ? `${from} → ${to}` : to ? `${to} added` : `${from} removed`}`;
    return [
      {
        kind: 'style',
        name,
        words,
        key: `${name} ${words}`,
        file,
        source: file,
        colours: coloursOf(group),
        marks: marksOf([pair, ...group.flatMap(({ shownBy }) => shownBy)]),
        isContent: group.some(({ property }) => HIDING.test(property)),
      },
    ];
  });
}

/** `group` is one difference, or all that other rules have brought to an element and to those in it. */
function styleEdit(group: [Difference, ...Difference[]]): Edit {
  const [first, ...others] = group;
  const { owner, file: ownerFile } = first.pair[1];
  const { file: sheet, selector, isAttribute } = causeOf(first) ?? {};
  const shown = group.slice(0, 3).map(wordsOf).join(', ');
  const words = others.length > 2 ? `${shown} and ${others.length - 2} more` : shown;

  const asset = changedAsset(first);
  const fileName = (asset ?? sheet)?.split('/').at(-1) ?? '';
  const isModule = fileName.includes('.module.');
  const component = asset
    ? undefined
    : (/^[A-Z]\w*/.exec(fileName)?.[0] ?? (isModule ? owner : undefined));
  const isOfPage = /^(html|body)$/.test(first.pair[1].tag);
  const isByFile = !component && !!fileName && (!!asset || isOfPage || isInRule(first));
  // With no file to go by, as in `createGlobalStyle`, a rule without a class still belongs to no component.
  const global =
    !sheet && !asset && selector && !selector.includes('.') ? `Global rule ${selector}` : undefined;
  const name = global ?? component ?? (isByFile && !(asset && owner) ? fileName : owner);
  const file = global ? undefined : (asset ?? sheet ?? ownerFile);
  const rule = !asset && (sheet || isInRule(first)) ? selector : undefined;

  const colours = coloursOf(group);
  // A script works out a value for each element, so one edit may give many.
  const isComputed = isInline(first) && !colours && !asset;
  return {
    kind: isAttribute ? 'markup' : 'style',
    name,
    words,
    key: asset ?? (isComputed ? `${owner} ${first.property}` : `${name} ${words}`),
    file,
    source: (!global && [file, rule].filter(Boolean).join(', ')) || undefined,
    isGlobal: isByFile && !isModule,
    colours,
    marks: marksOf(group.flatMap(({ shownBy }) => shownBy)),
    isSwap: isSwap(first),
    isContent: HIDING.test(first.property),
  };
}

/** One for each element that an edit reached. Those of one edit share their `key`. */
export function styleChanges(before: Styled[], after: Styled[]): Edit[] {
  const [icons, pairing] = swappedIcons(pairElements(before, after), before, after);
  const inMarkup = [...icons, ...markupChanges(pairing, before, after)];
  const all = foldTokens(differencesIn(pairing.pairs, before, after)).filter(
    ({ shownBy }) => shownBy.length > 0,
  );

  const isMeasured = (one: Difference): boolean => isInline(one) && MEASURED.test(one.property);
  const hasOtherCause = inMarkup.length > 0 || !all.every(isMeasured);
  const parents = parentsOf(after);
  const reclassed = new Map(pairing.pairs.filter(classChanges).map((pair) => [pair[1], pair]));
  const swapped = new Set(all.filter(isSwap).map(({ pair }) => pair[1]));
  // Other rules apply because of the nearest change of classes, or else because of some state further out.
  const nearest = (element?: Styled): Pair | undefined =>
    element && (reclassed.get(element) ?? nearest(parents.get(element)));
  const outermost = (element?: Styled): Styled | undefined =>
    element && (outermost(parents.get(element)) ?? (swapped.has(element) ? element : undefined));
  const groups = Map.groupBy(
    all.filter((one) => !(hasOtherCause && isMeasured(one))),
    (one) => (isSwap(one) ? (nearest(one.pair[1]) ?? outermost(one.pair[1])) : one),
  );
  const inStyles = [...groups].flatMap(([reason, [first, ...others]]) => {
    if (!first) return [];
    return Array.isArray(reason)
      ? classEdits(reason, [first, ...others])
      : styleEdit([first, ...others]);
  });
  return [...inStyles, ...inMarkup];
}
