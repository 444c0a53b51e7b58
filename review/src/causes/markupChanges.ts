// Finds the elements, texts and icons that differ between two records of styles.
import type { Box } from '../motion/createMotionWatch.ts';
import type { Styled } from '../records/stylesFile.ts';
import { marksOf, parentsOf, type Edit, type Marks, type Pair } from './Edit.ts';
import type { Pairing } from './pairElements.ts';
import { quoted } from './treeChanges.ts';

function markup({ owner, file }: Styled, words: string, marks: Marks): Edit {
  return {
    kind: 'markup',
    name: owner,
    file,
    source: file,
    words,
    key: words,
    marks,
    isContent: true,
  };
}

/** A branch that comes or goes is named by its top alone. */
function branches(elements: Styled[], page: Styled[]): Styled[] {
  const [parents, all] = [parentsOf(page), new Set<Styled | undefined>(elements)];
  return elements.filter((element) => element.box && !all.has(parents.get(element)));
}

/** An element and all that is in it. */
function subtreeOf(element: Styled, page: Styled[]): Styled[] {
  const start = page.indexOf(element);
  const end = page.findIndex(({ depth }, index) => index > start && depth <= element.depth);
  return page.slice(start, end < 0 ? undefined : end);
}

const drawingOf = (elements: Styled[]): string =>
  JSON.stringify(elements.map(({ declarations }) => declarations.filter((one) => one.isAttribute)));

/** The icons that another has replaced, and the rest of `pairing`, without their shapes. */
export function swappedIcons(
  pairing: Pairing,
  before: Styled[],
  after: Styled[],
): [Edit[], Pairing] {
  const shapes = new Set<Styled>();
  const edits = pairing.pairs.flatMap(([was, is]) => {
    if (!was.icon || !is.icon || was.icon === is.icon || !is.box) return [];
    const [old, now] = [subtreeOf(was, before), subtreeOf(is, after)];
    if (drawingOf(old) === drawingOf(now)) return [];
    for (const shape of [...old, ...now]) shapes.add(shape);
    // An icon that is the project's own component was not edited. What it stands in was.
    const user = is.owner === is.icon ? (parentsOf(after).get(is) ?? is) : is;
    return {
      ...markup(user, `icon ${was.icon} → ${is.icon}`, marksOf([[was, is]])),
      isContent: false,
    };
  });
  const isLeft = (element: Styled): boolean => !shapes.has(element);
  const { pairs, gone, come } = pairing;
  return [
    edits,
    {
      pairs: pairs.filter((pair) => pair.some(isLeft)),
      gone: gone.filter(isLeft),
      come: come.filter(isLeft),
    },
  ];
}

export function markupChanges(
  { pairs, gone, come }: Pairing,
  before: Styled[],
  after: Styled[],
): Edit[] {
  const titled = ({ tag, text, icon }: Styled): string =>
    icon ? `icon ${icon}` : `<${tag}>${text && ` ${quoted(text)}`}`;
  const boxes = (element?: Styled): Box[] => (element?.box ? [element.box] : []);
  const reworded = pairs.filter(([was, is]: Pair) => was.text !== is.text && is.box);
  const left = new Set(branches(gone, before));
  const arrivals = branches(come, after).map((is) => {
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
