'use client';

import type { ReactNode } from 'react';
import { loosen, type Inner } from '../core/casts';
import { createHoc, type Render } from '../core/createHoc';
import { checkOptions, expectName } from '../core/expectUsage';
import { LoadingGate } from '../../waits/loading/LoadingGate';
import { loadingOptionNames } from '../states/loadingOptionNames';
import { renderError } from '../../waits/error/renderError';
import { renderFallback } from '../../waits/core/renderFallback';
import { useOwner } from '../../waits/core/useOwner';
import type { AsyncOptions, DataControls, PassedStates } from './AsyncOptions';
import type { SourceState } from './SourceState';
import { usePassedStates } from './usePassedStates';
import { useReload } from './useReload';
import { useStates, type States } from '../../waits/async/useStates';

// Bundlers replace `process.env.NODE_ENV`. Declared here so that apps need no @types/node.
declare const process: { env: { NODE_ENV?: string } };

/** What a hook that is given to `withAsync` returns. */
export interface AsyncSource {
  /** `undefined` means "none", unless `status` is `'success'`. So does `null` before a first success. */
  data?: unknown;
  error?: unknown;
  /** With no data, `false` means "not asking". With no flag at all, the source counts as loading. */
  loading?: boolean;
  isLoading?: boolean;
  status?: string;
  /** The first of `retry`, `refetch` and `mutate` that is there is offered after a failure. */
  retry?: () => unknown;
  refetch?: () => unknown;
  mutate?: () => unknown;
  /**
   * What it is asking for. While this keeps its value, data or an error that the source drops are
   * kept for it. Without it, a change of any prop makes the data that it holds the last props'.
   */
  requestKey?: unknown;
}

type Props = Record<string, unknown> & Partial<PassedStates> & { isLoading?: boolean };

export type LooseOptions = AsyncOptions<
  unknown,
  object,
  Props,
  Props,
  Props,
  boolean,
  [DataControls]
>;

const SHOWING = [...loadingOptionNames, 'sample', 'as', 'errorFallback'];

/** The options that every data HOC takes. */
export const asyncOptionNames: readonly string[] = [
  ...SHOWING,
  'refreshError',
  'idleFallback',
  'props',
  'passStates',
];

function warnOfUnused(hocName: string, options: LooseOptions): void {
  const { passStates, refreshError = 'beside' } = options;
  if (!['beside', 'replace', 'silent'].includes(refreshError)) {
    console.warn(
      `${hocName}: \`refreshError\` must be 'beside', 'replace' or 'silent'. Using 'beside'.`,
    );
  }
  // `keepMounted: 'live'` also decides what the source hands on.
  const given = options.keepMounted === 'live' ? { ...options, keepMounted: undefined } : options;
  const unused = SHOWING.filter((name) => passStates && Reflect.get(given, name) !== undefined);
  if (unused.length > 0) {
    console.warn(
      `${hocName} shows nothing with \`passStates\`, so it has no use for ${unused.join(', ')}. Give that to the withLoading, withSkeleton or withError further in.`,
    );
  }
}

/**
 * The mechanism under every data HOC. `consumes` names props that the source reads and keeps, and
 * `known` the options.
 */
export function createAsyncHoc(
  hocName: string,
  name: string,
  useSource: (props: Props) => SourceState,
  given?: LooseOptions,
  consumes: string[] = [],
  known: readonly string[] = asyncOptionNames,
): (Component: Inner) => Inner {
  expectName(hocName, name);
  const options = typeof given === 'object' && given ? given : {};
  if (process.env.NODE_ENV !== 'production') {
    checkOptions({ name: hocName }, given, known);
    warnOfUnused(hocName, options);
  }
  const { props: toProps, passStates, errorFallback, idleFallback = null, sample } = options;

  function useOwnStates(props: Props): States & { inject: (data: unknown) => object } {
    const source = useSource(props);
    const states = useStates(source, options);
    const reload = useReload(states.retry, source.asking);
    const inject = (data: unknown): object =>
      toProps ? toProps(data, props, { reload }) : { [name]: data };
    return { ...states, inject };
  }

  function useShownStates(props: Props, render: Render<object>): ReactNode {
    const { value, loading, hasOutdatedData, error, retry, refreshState, inject } =
      useOwnStates(props);
    const retrying = refreshState === 'retrying';
    return (
      <LoadingGate
        {...options}
        loading={loading}
        hasOutdatedData={hasOutdatedData}
        fallbackProps={props}
        sample={sample === undefined ? undefined : () => render(inject(sample))}
      >
        {value && render(inject(value.data))}
        {error
          ? renderError(errorFallback, { error, retry, retrying }, props)
          : !value && !loading && renderFallback(idleFallback, props)}
      </LoadingGate>
    );
  }

  function useHandedOn(props: Props, render: Render<object>): ReactNode {
    const own = useOwnStates(props);
    const outer = { ...props, loading: props.loading || props.isLoading };
    const passed = usePassedStates(outer, own, () => renderFallback(idleFallback, props));
    return render({ ...(own.value && own.inject(own.value.data)), ...passed });
  }

  const states = [
    'loading',
    'isLoading',
    'hasOutdatedData',
    'error',
    'retry',
    'refreshState',
    'idleContent',
  ];
  return loosen(
    createHoc(hocName, passStates ? useHandedOn : useShownStates, {
      consumes: passStates ? [...consumes, ...states] : consumes,
      overrides: !!toProps,
      useOwner,
    }),
  );
}
