import { loosen } from './casts';
import { checkedHoc, hasGuard } from './checkedHoc';
import { expectFunction } from './expectUsage';
import type { HocOf } from './Hoc';
import type { AnyHoc, StepsOf } from './StepsOf';

type Reversed<List, Done extends unknown[] = []> = List extends [infer First, ...infer Rest]
  ? Reversed<Rest, [First, ...Done]>
  : Done;

/**
 * Joins HOCs into one, innermost first: `pipe(a, b)(C)` is `b(a(C))`.
 *
 * @param hocs The HOCs, innermost first.
 * @injects What any of its HOCs injects.
 * @needs What each HOC needs, unless an outer one injects it.
 * @consumes What any of its HOCs consumes.
 */
export function pipe<Hocs extends AnyHoc[]>(...hocs: Hocs): HocOf<StepsOf<Reversed<Hocs>>> {
  hocs.forEach((hoc, index) => expectFunction('pipe', `HOC ${index + 1}`, hoc));
  return checkedHoc(
    'pipe',
    (Component) => hocs.reduce((inner, hoc) => loosen(hoc)(inner), Component),
    hasGuard(hocs),
  );
}
