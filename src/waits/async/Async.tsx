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
  /** What your data hook returns, such as `useQuery` or `useSWR`. Pass an array to wait for several. */
  source: Source;
  /** Renders the data. If `source` is an array, this gets a tuple of their data. */
  children: (data: DataOf<Source>) => ReactNode;
  /**
   * Placeholder data. While loading, `children` is rendered with it and drawn as a skeleton, in
   * place of the spinner. It only needs the fields that `children` reads.
   */
  sample?: NoInfer<Sample<DataOf<Source>>>;
  /** An element to wrap every state in, such as `tbody`. You can then pass its attributes as props too. */
  as?: As;
}

type AttributesOf<As> = As extends Tag ? Omit<ComponentPropsWithoutRef<As>, 'children'> : unknown;

/** Only `Suspense` catches a sample's errors on the server. Skip it on React 18, where hydration would warn. */
const AroundSample = /* @__PURE__ */ version.startsWith('18.') ? Fragment : Suspense;

/**
 * Renders a query's state: a skeleton or spinner while it loads, an error with a retry button, or
 * the data. It takes the result of TanStack Query, SWR, Apollo, RTK Query, `useData` or your own
 * hook.
 */
export function Async<Source extends AsyncSources, As extends Tag | undefined = undefined>(
  props: AsyncProps<Source, As> & NoInfer<AttributesOf<As>>,
): ReactNode;
export function Async(props: AsyncProps<{ data?: unknown }, Tag>): ReactNode {
  const { source, sample, children, as, delay, minDuration, label, keepMounted, ...others } = props;
  const { refreshError, fallback, errorFallback, idleFallback, empty, isEmpty, ...rest } = others;
  // Ignore `data-*` props, which some build tools add to every element.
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
