'use client';

import { asHoc, createHoc, loosen, orBare } from '../core/createHoc';
import type { Both, Guard, HocOf, KeysOf, None, Step, Supply } from '../core/Hoc';
import type { FallbackStep } from './Fallback';
import { LoadingGate, type LoadingOptions } from './LoadingGate';

export interface WithLoadingProps {
  /** Whether the content is still on its way. */
  loading?: boolean;
  /** Another spelling of `loading`. */
  isLoading?: boolean;
}

interface LoadingStep extends Step {
  outer: Both<Supply<this['inner'], Record<keyof WithLoadingProps, undefined>>, WithLoadingProps>;
  guards: this['innerGuards'] | Guard<KeysOf<this['inner']>, 'loading'>;
}

function configure<FallbackProps extends object = None>(
  options?: LoadingOptions<FallbackProps>,
): HocOf<[FallbackStep<FallbackProps>, LoadingStep]> {
  const hoc = createHoc(
    'withLoading',
    (props: FallbackProps & WithLoadingProps, render) => (
      <LoadingGate
        {...options}
        loading={!!(props.loading || props.isLoading)}
        fallbackProps={props}
      >
        {render()}
      </LoadingGate>
    ),
    { consumes: ['loading', 'isLoading'] },
  );
  return asHoc(loosen(hoc));
}

/**
 * Shows a spinner in place of the component while the prop `loading` or `isLoading` is true, but
 * not for a short wait and never for just a flash.
 */
export const withLoading: HocOf<[LoadingStep]> & typeof configure = /* @__PURE__ */ orBare(
  'withLoading',
  configure,
);
