'use client';

import type { BareHoc, Setup } from '../core/BareHoc';
import { asHoc, loosen } from '../core/casts';
import { createHoc, type Render } from '../core/createHoc';
import type { FallbackStep } from '../core/FallbackStep';
import type { Hoc, HocOf, InjectStep } from '../core/Hoc';
import type { None } from '../../waits/core/None';
import { orBare } from '../core/orBare';
import type { ErrorProps } from '../../waits/core/Fallback';
import {
  Placeholder,
  type PlaceholderOptions,
  type PlaceholderSignals,
} from '../../waits/loading/Placeholder';

export declare class PlaceholderSetup extends Setup {
  options: PlaceholderOptions<this['a'], this['b']>;
  steps: [FallbackStep<this['b'], Required<ErrorProps>>, InjectStep<PlaceholderSignals, this['a']>];
}

function configure<FallbackProps extends object = None, ErrorFallbackProps extends object = None>(
  options?: PlaceholderOptions<FallbackProps, ErrorFallbackProps>,
): HocOf<
  [
    FallbackStep<ErrorFallbackProps, Required<ErrorProps>>,
    InjectStep<PlaceholderSignals, FallbackProps>,
  ]
> {
  const hoc = createHoc(
    'withPlaceholder',
    (props: FallbackProps & ErrorFallbackProps, render: Render<PlaceholderSignals>) => (
      <Placeholder<typeof props> {...options} fallbackProps={props}>
        {render}
      </Placeholder>
    ),
  );
  return asHoc(loosen(hoc));
}

/**
 * Hides the component under a fallback until it calls `loaded()` or `failed(error)`, which are
 * injected. Use it for images and iframes, which only load once they are in the page.
 *
 * @injects `loaded` and `failed`.
 * @needs The props of a fallback that is a component.
 */
export const withPlaceholder: BareHoc<
  Hoc<PlaceholderSignals>['~steps'],
  PlaceholderSetup,
  typeof configure
> = /* @__PURE__ */ orBare('withPlaceholder', configure, ['fallback', 'errorFallback']);
