import { defineHoc } from './defineHoc';
import type { HocOf } from './Hoc';
import type { None } from '../../waits/core/None';
import type { ReplaceStep } from './renderComponent';

/** Renders nothing in place of the wrapped component. Use it with `branch`. */
export const renderNothing: HocOf<[ReplaceStep<None>]> = /* @__PURE__ */ defineHoc(
  'renderNothing',
  () => () => null,
);
