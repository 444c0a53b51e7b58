'use client';

import { createElement, Fragment } from 'react';
import type { BareHoc, Setup } from '../core/BareHoc';
import { asHoc, loosen } from '../core/casts';
import { createHoc } from '../core/createHoc';
import type { FallbackStep } from '../core/FallbackStep';
import type { Both, Guard, HocOf, KeysOf, Step, Supply } from '../core/Hoc';
import type { None } from '../../waits/core/None';
import { orBare } from '../core/orBare';
import type { ErrorMessageProps, ErrorProps, Fallback } from '../../waits/core/Fallback';
import { useForced } from '../../waits/inspect/useForced';
import { renderError } from '../../waits/error/renderError';

export interface ErrorOptions<FallbackProps = None> {
  /** Shown after an error. A component also gets `error` and `retry` as props. The default is `ErrorMessage`. */
  fallback?: Fallback<FallbackProps & ErrorMessageProps>;
}

export declare class ErrorStep extends Step {
  outer: Both<Supply<this['inner'], Record<keyof ErrorProps, undefined>>, Partial<ErrorProps>>;
  guards: this['innerGuards'] | Guard<KeysOf<this['inner']>, 'error'>;
  passes: true;
}

export declare class ErrorSetup extends Setup {
  options: ErrorOptions<this['a']>;
  steps: [FallbackStep<this['a'], ErrorMessageProps>, ErrorStep];
}

function configure<FallbackProps extends object = None>({
  fallback,
}: ErrorOptions<FallbackProps> = {}): HocOf<
  [FallbackStep<FallbackProps, ErrorMessageProps>, ErrorStep]
> {
  const hoc = createHoc(
    'withError',
    // `refreshState` comes from a data HOC with `passStates`, and says that there is data to show.
    function useError(
      props: Partial<ErrorProps> & { refreshState?: 'failed' | 'retrying' },
      render,
    ) {
      const { refreshState, ...outer } = props;
      const { error = outer.error } = useForced();
      const { retry } = outer;
      const retrying = refreshState === 'retrying';
      return createElement(
        Fragment,
        null,
        (!error || refreshState) && render(),
        !!error && renderError(fallback, { error, retry, retrying }, outer),
      );
    },
    { consumes: ['error', 'retry', 'refreshState'] },
  );
  return asHoc(loosen(hoc));
}

/**
 * Shows an error message in place of the component while the `error` prop is truthy, with a button
 * for the `retry` prop. With `passStates`, a failed refresh is shown after the component, which
 * stays.
 *
 * @needs `error` and `retry`, both optional.
 * @consumes `error` and `retry`.
 */
export const withError: BareHoc<[ErrorStep], ErrorSetup, typeof configure> = /* @__PURE__ */ orBare(
  'withError',
  configure,
  ['fallback'],
);
