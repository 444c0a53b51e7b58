import { diffArrays } from 'diff';
import type { Styled } from '../records/stylesFile.ts';

export interface Pairing {
  pairs: [before: Styled, after: Styled][];
  gone: Styled[];
  come: Styled[];
}

const rulesOf = ({ declarations }: Styled): string =>
  [...new Set(declarations.map(({ selector }) => selector ?? ''))].toSorted().join();

/** From the surest sign that two elements are one to the weakest. */
const LIKENESSES: ((element: Styled) => string)[] = [
  ({ tag, text, declarations }) =>
    `${tag} ${text} ${declarations.map(({ value }) => value).join()}`,
  (element) => `${element.tag} ${element.text} ${rulesOf(element)}`,
  (element) => `${element.tag} ${rulesOf(element)}`,
  ({ tag, text }) => `${tag} ${text}`,
  ({ tag }) => tag,
];

/** Finds each element of one page in the other. What a sure sign leaves over is tried with the next. */
export function pairElements(before: Styled[], after: Styled[], level: number = 0): Pairing {
  const likeness = LIKENESSES[level];
  if (!likeness || before.length === 0 || after.length === 0)
    return { pairs: [], gone: before, come: after };

  const result: Pairing = { pairs: [], gone: [], come: [] };
  const [left, right] = [[...before], [...after]];
  let [gone, come]: [Styled[], Styled[]] = [[], []];
  function pairTheRest(): void {
    const rest = pairElements(gone, come, level + 1);
    result.pairs.push(...rest.pairs);
    result.gone.push(...rest.gone);
    result.come.push(...rest.come);
    [gone, come] = [[], []];
  }

  for (const { added, removed, count } of diffArrays(before.map(likeness), after.map(likeness))) {
    if (removed) gone.push(...left.splice(0, count));
    else if (added) come.push(...right.splice(0, count));
    else {
      pairTheRest();
      for (const was of left.splice(0, count)) result.pairs.push([was, right.shift() ?? was]);
    }
  }
  pairTheRest();
  return result;
}
