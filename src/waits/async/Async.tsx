'use client';

import { Fragment, Suspense, version, type ComponentPropsWithoutRef, type ReactNode } from 'react';
import { warnOnce } from '../core/warnOnce';
import type { AsyncSources, DataOf } from './AsyncSource';
import { AsyncView, type ViewOptions } from './AsyncView';
import { useSource } from './useSource';
import { useStates } from './useStates';

type Whole = Date | ReadonlySet<unknown> | ReadonlyMap<unknown, unknown> | CallableFunction;

/** `Data` with every field optional, at any depth. */
export type Sample<Data> = Data extends Whole
  ? Data
  : { readonly [Key in keyof Data]?: Sample<Data[Key]> };

type Tag = keyof HTMLElementTagNameMap;

export interface AsyncProps<Source, As extends Tag | undefined = undefined> extends ViewOptions<
  DataOf<Source>
> {
  /** The result of a data hook, such as `useQuery` or `useSWR`, or an array of results to wait for together. */
  source: Source;
  /** Renders the data. For an array of sources, that is a tuple. */
  children: (data: DataOf<Source>) => ReactNode;
  /** Sample data, with only the fields that `children` reads. It is drawn as a skeleton, in place of the spinner. */
  sample?: NoInfer<Sample<DataOf<Source>>>;
  /** An element to put around every state, such as `tbody`. Its attributes, such as `className`, are then props too. */
  as?: As;
}

type AttributesOf<As> = As extends Tag ? Omit<ComponentPropsWithoutRef<As>, 'children'> : unknown;

/** On the server, only `Suspense` contains a sample that throws. React 18 could not hydrate it quietly. */
const AroundSample = /* @__PURE__ */ version.startsWith('18.') ? Fragment : Suspense;

/**
 * Shows a query where it is called: a skeleton or a spinner, an error with a retry, or the data.
 * It takes the result of TanStack Query, SWR, Apollo, RTK Query, `useData` or a hook of your own.
 */
export function Async<Source extends AsyncSources, As extends Tag | undefined = undefined>(
  props: AsyncProps<Source, As> & NoInfer<AttributesOf<As>>,
): ReactNode;
export function Async(props: AsyncProps<{ data?: unknown }, Tag>): ReactNode {
  const { source, sample, children, as, delay, minDuration, label, keepMounted, ...others } = props;
  const { refreshError, fallback, errorFallback, idleFallback, empty, isEmpty, ...rest } = others;
  // Build tools add `data-*` to every element.
  const stray = !as && Object.keys(rest).find((name) => !name.startsWith('data-'));
  if (stray) warnOnce(`Async has no prop \`${stray}\`. If it is an attribute, also set \`as\`.`);
  const states = useStates(useSource(source), { keepMounted, refreshError });
  const renderSample = (): ReactNode => <AroundSample>{children(sample)}</AroundSample>;
  return (
    <AsyncView
      {...{ states, as, delay, minDuration, label, keepMounted }}
      {...{ fallback, errorFallback, idleFallback, empty, isEmpty }}
      attributes={as && rest}
      sample={sample === undefined ? undefined : renderSample}
    >
      {children}
    </AsyncView>
  );
}
