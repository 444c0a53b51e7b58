'use client';

import type {
  ErrorLike,
  ErrorPolicy,
  OperationVariables,
  TypedDocumentNode,
  WatchQueryFetchPolicy,
} from '@apollo/client';
import { useQuery } from '@apollo/client/react';
import { expectName, expectUsage } from '../hocs/core/expectUsage';
import type { None } from '../hocs/core/Hoc';
import type { AsyncHoc, AsyncOptions } from '../hocs/data/AsyncOptions';
import { createAsyncHoc, type AsyncSource, type LooseOptions } from '../hocs/data/createAsyncHoc';

export interface QueryOptions<Needs, Variables, Policy = ErrorPolicy> {
  /** The query's variables, or a function of the props that gives them. */
  variables?: Variables | ((props: Needs) => Variables);
  /**
   * What to do with an answer that has both data and errors. `'none'` shows the error, `'ignore'`
   * shows the data, and `'all'` shows the data and also injects the error as `<name>Error`.
   * @default 'none'
   */
  errorPolicy?: Policy;
  /** How Apollo uses its cache. */
  fetchPolicy?: WatchQueryFetchPolicy;
  /** How often to ask again, in ms. */
  pollInterval?: number;
}

/** The options, which have to give `variables` if the query has any that are required. */
type RequiredIf<Variables, Options> = None extends Variables
  ? [options?: Options]
  : [options: Options & { variables: unknown }];

type PartialError<Name extends string, Policy> = 'all' extends Policy
  ? Record<`${Name}Error`, ErrorLike | undefined>
  : unknown;

/**
 * Runs a GraphQL query through Apollo Client, injects its data as the prop `name`, and shows the
 * loading and error states. Data that is already there stays on screen while it is fetched again.
 */
export function withQuery<
  Name extends string,
  Data,
  Variables extends OperationVariables,
  Needs extends object = None,
  Policy extends ErrorPolicy = 'none',
  Mapped extends object = never,
  OwnProps extends object = None,
  FallbackProps extends object = None,
  ErrorFallbackProps extends object = None,
  Passes extends boolean = false,
>(
  name: Name,
  document: TypedDocumentNode<Data, Variables>,
  ...options: RequiredIf<
    NoInfer<Variables>,
    QueryOptions<Needs, NoInfer<Variables>, Policy> &
      AsyncOptions<NoInfer<Data>, Mapped, OwnProps, FallbackProps, ErrorFallbackProps, Passes>
  >
): AsyncHoc<
  Record<Name, Data> & PartialError<Name, Policy>,
  Mapped & PartialError<Name, Policy>,
  Needs & OwnProps,
  FallbackProps,
  ErrorFallbackProps,
  Passes
>;
export function withQuery(
  name: string,
  document: TypedDocumentNode,
  {
    variables,
    errorPolicy,
    fetchPolicy,
    pollInterval,
    props: toProps,
    ...options
  }: QueryOptions<object, OperationVariables> & LooseOptions = {},
): unknown {
  expectName('withQuery', name);
  expectUsage(document?.kind === 'Document', 'withQuery', 'a query made with gql`…`', document);

  function useSource(props: object): AsyncSource {
    const { data, error, loading, refetch } = useQuery(document, {
      variables: typeof variables === 'function' ? variables(props) : variables,
      errorPolicy,
      fetchPolicy,
      pollInterval,
    });
    if (data && (!error || errorPolicy === 'all')) return { data: [data, error], refetch };
    return {
      error: error ?? (!loading && new Error('The server answered with no data.')),
      loading,
      refetch,
    };
  }

  const props: LooseOptions['props'] = (answer, own) => {
    const [data, error]: unknown[] = [answer].flat();
    return {
      ...(toProps ? toProps(data, own) : { [name]: data }),
      ...(errorPolicy === 'all' && { [`${name}Error`]: error }),
    };
  };
  return createAsyncHoc('withQuery', name, useSource, { ...options, props });
}
