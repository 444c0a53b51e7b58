import { defineHoc } from './createHoc';
import type { HocOf, None } from './Hoc';
import type { ReplaceStep } from './renderComponent';

/** Renders nothing in place of the wrapped component: a side for `branch`. */
export const renderNothing: HocOf<[ReplaceStep<None>]> = /* @__PURE__ */ defineHoc(
  'renderNothing',
  () => () => null,
);
