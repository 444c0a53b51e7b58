'use client';

import type { ReactNode } from 'react';
import type { BareHoc, Setup } from '../core/BareHoc';
import { asHoc, loosen } from '../core/casts';
import { createHoc } from '../core/createHoc';
import type { FallbackStep } from '../core/FallbackStep';
import type { Both, Guard, HocOf, KeysOf, Step, Supply } from '../core/Hoc';
import type { None } from '../../waits/core/None';
import { orBare } from '../core/orBare';
import {
  LoadingGate,
  type LoadingGateProps,
  type LoadingOptions,
} from '../../waits/loading/LoadingGate';
import { loadingOptionNames } from './loadingOptionNames';

export interface WithLoadingProps {
  /** Whether the content is still loading. */
  loading?: boolean;
  /** Another spelling of `loading`. */
  isLoading?: boolean;
}

/** What a data HOC with `passStates` adds to `loading`. */
export interface PassedWait extends Pick<LoadingGateProps, 'hasOutdatedData' | 'waitReason'> {
  idleContent?: ReactNode;
}

export declare class LoadingStep extends Step {
  outer: Both<Supply<this['inner'], Record<keyof WithLoadingProps, undefined>>, WithLoadingProps>;
  guards: this['innerGuards'] | Guard<KeysOf<this['inner']>, 'loading'>;
  passes: true;
}

export declare class LoadingSetup extends Setup {
  options: LoadingOptions<this['a']>;
  steps: [FallbackStep<this['a']>, LoadingStep];
}

function configure<FallbackProps extends object = None>(
  options?: LoadingOptions<FallbackProps>,
): HocOf<[FallbackStep<FallbackProps>, LoadingStep]> {
  const hoc = createHoc(
    'withLoading',
    (props: FallbackProps & WithLoadingProps & PassedWait, render) => (
      <LoadingGate
        {...options}
        loading={!!(props.loading || props.isLoading)}
        hasOutdatedData={props.hasOutdatedData}
        waitReason={props.waitReason}
        fallbackProps={props}
      >
        {props.idleContent === undefined ? render() : props.idleContent}
      </LoadingGate>
    ),
    { consumes: ['loading', 'isLoading', 'idleContent', 'hasOutdatedData', 'waitReason'] },
  );
  return asHoc(loosen(hoc));
}

/**
 * Shows a spinner in place of the component while its `loading` or `isLoading` prop is true. A
 * quick load shows nothing, and the spinner never flashes.
 *
 * @needs `loading` or `isLoading`, both optional.
 * @consumes `loading` and `isLoading`.
 */
export const withLoading: BareHoc<[LoadingStep], LoadingSetup, typeof configure> =
  /* @__PURE__ */ orBare('withLoading', configure, loadingOptionNames);
