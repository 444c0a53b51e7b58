'use client';

import type { ReactNode } from 'react';
import { loosen, type Inner } from '../core/casts';
import { createHoc, type Render } from '../core/createHoc';
import { checkOptions, expectName } from '../core/expectUsage';
import type { AsyncSource } from '../../waits/async/AsyncSource';
import { AsyncView } from '../../waits/async/AsyncView';
import { useStates, type SourceState, type States } from '../../waits/async/useStates';
import { renderFallback } from '../../waits/core/Fallback';
import { useSessionKey } from '../../waits/core/useSessionKey';
import { dropRef } from '../../waits/skeleton/dropRef';
import { loadingOptionNames } from '../states/loadingOptionNames';
import type { AsyncOptions, DataControls, PassedStates } from './AsyncOptions';
import { usePassedStates } from './usePassedStates';
import { useReload } from './useReload';

export type { AsyncSource };

// Bundlers replace `process.env.NODE_ENV`. Declared here so that apps need no @types/node.
declare const process: { env: { NODE_ENV?: string } };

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

const SHOWING = [...loadingOptionNames, 'sample', 'as', 'errorFallback', 'empty', 'isEmpty'];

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
  // `keepMounted: 'live'` has an effect with `passStates` too: it keeps the last data.
  const given = options.keepMounted === 'live' ? { ...options, keepMounted: undefined } : options;
  const unused = SHOWING.filter((name) => passStates && Reflect.get(given, name) !== undefined);
  if (unused.length > 0) {
    console.warn(
      `${hocName} shows nothing with \`passStates\`, so it has no use for ${unused.join(', ')}. Give that to the withLoading, withSkeleton or withError further in.`,
    );
  }
}

/**
 * The shared implementation of the data HOCs. `consumes` lists the props that the source reads and
 * does not pass on. `known` lists the valid options.
 */
export function createAsyncHoc(
  hocName: string,
  name: string,
  useSource: (props: Props) => SourceState | SourceState[],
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
  const { props: toProps, passStates, idleFallback = null, sample } = options;

  function useOwnStates(props: Props): [States, inject: (data: unknown) => object] {
    const source = useSource(props);
    const states = useStates(source, options);
    const reload = useReload(states.retry, !Array.isArray(source) && source.isRequesting);
    return [states, (data) => (toProps ? toProps(data, props, { reload }) : { [name]: data })];
  }

  function useShownStates(props: Props, render: Render<object>): ReactNode {
    const [states, inject] = useOwnStates(props);
    const renderSample = sample === undefined ? undefined : () => dropRef(render(inject(sample)));
    return (
      <AsyncView
        {...options}
        states={states}
        sample={renderSample}
        fallbackProps={props}
        bareFallbacks
      >
        {(data) => render(inject(data))}
      </AsyncView>
    );
  }

  function usePassingStates(props: Props, render: Render<object>): ReactNode {
    const [own, inject] = useOwnStates(props);
    const outer = { ...props, loading: props.loading || props.isLoading };
    const passed = usePassedStates(outer, own, () => renderFallback(idleFallback, props));
    return render({ ...(own.value && inject(own.value.data)), ...passed });
  }

  const states = [
    'loading',
    'isLoading',
    'hasOutdatedData',
    'waitReason',
    'error',
    'retry',
    'refreshState',
    'idleContent',
  ];
  return loosen(
    createHoc(hocName, passStates ? usePassingStates : useShownStates, {
      consumes: passStates ? [...consumes, ...states] : consumes,
      overrides: !!toProps,
      useOwner: useSessionKey,
    }),
  );
}
