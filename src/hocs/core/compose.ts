import { loosen } from './casts';
import { checkedHoc, hasGuard } from './checkedHoc';
import { expectFunction } from './expectUsage';
import type { HocOf } from './Hoc';
import type { AnyHoc, StepsOf } from './StepsOf';

/**
 * Joins HOCs into one, outermost first: `compose(a, b)(C)` is `a(b(C))`. Props flow left to right.
 *
 * @param hocs The HOCs, outermost first.
 * @injects What any of its HOCs injects.
 * @needs What each HOC needs, unless an outer one injects it.
 * @consumes What any of its HOCs consumes.
 */
export function compose<Hocs extends AnyHoc[]>(...hocs: Hocs): HocOf<StepsOf<Hocs>> {
  hocs.forEach((hoc, index) => expectFunction('compose', `HOC ${index + 1}`, hoc));
  return checkedHoc(
    'compose',
    (Component) => hocs.reduceRight((inner, hoc) => loosen(hoc)(inner), Component),
    hasGuard(hocs),
  );
}
