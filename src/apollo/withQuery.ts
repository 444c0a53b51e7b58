'use client';

import type {
  ApolloClient,
  DefaultContext,
  ErrorLike,
  ErrorPolicy,
  ObservableQuery,
  OperationVariables,
  TypedDocumentNode,
  WatchQueryFetchPolicy,
} from '@apollo/client';
import { skipToken, useApolloClient, useQuery } from '@apollo/client/react';
import { useEffect, useMemo, useState } from 'react';
import { checkArguments, checkOptions, expectName, expectUsage } from '../hocs/core/expectUsage';
import type { None } from '../waits/core/None';
import { sameKey } from '../waits/core/sameKey';
import type { AsyncHoc, AsyncOptions } from '../hocs/data/AsyncOptions';
import { asyncOptionNames, createAsyncHoc, type LooseOptions } from '../hocs/data/createAsyncHoc';
import { useStoreResets } from '../waits/async/useStoreResets';
import type { SourceState } from '../waits/async/useStates';
import { useIsSample } from '../waits/skeleton/useIsSample';
import { useSessionKey } from '../waits/core/useSessionKey';

export interface QueryOptions<Needs, Variables, Policy = ErrorPolicy> {
  /** The query's variables, or a function that gets the props and returns them. */
  variables?: Variables | ((props: Needs) => Variables);
  /**
   * Whether to skip the query, or a function that gets the props and returns that. While it is
   * skipped, `variables` is not called and `idleFallback` is shown.
   * @default false
   */
  skip?: boolean | ((props: Needs) => unknown);
  /** The context for Apollo's links, such as headers, or a function that gets the props and returns it. */
  context?: DefaultContext | ((props: Needs) => DefaultContext);
  /**
   * What to do with a response that has both data and errors. `'none'` shows the error, `'ignore'`
   * shows the data, and `'all'` shows the data and also injects the error as `<name>Error`.
   * @default 'none'
   */
  errorPolicy?: Policy;
  /** How Apollo uses its cache. */
  fetchPolicy?: WatchQueryFetchPolicy;
  /** How often to refetch, in ms. */
  pollInterval?: number;
}

/** The third argument of the `props` option. Both functions are stable. */
export interface QueryControls<Data, Variables extends OperationVariables> {
  /** Refetches, optionally with other variables. */
  refetch: (variables?: Partial<Variables>) => Promise<ApolloClient.QueryResult<Data>>;
  /** Fetches another page. An error is shown next to the content, and its retry fetches that page again. */
  fetchMore: (
    options: Omit<ObservableQuery.FetchMoreOptions<Data, Variables>, 'query'>,
  ) => Promise<ApolloClient.QueryResult<Data>>;
}

/** The options, which have to give `variables` if the query has any that are required. */
type RequiredIf<Variables, Options> = None extends Variables
  ? [options?: Options]
  : [options: Options & { variables: unknown }];

type PartialError<Name extends string, Policy> = 'all' extends Policy
  ? Record<`${Name}Error`, ErrorLike | undefined>
  : unknown;

type Controls = QueryControls<unknown, OperationVariables>;

interface Answer {
  data: unknown;
  error: unknown;
  controls: Controls;
}

/** Apollo reports a failed `fetchMore` only through its promise. This keeps the error until a page arrives. */
function useControls(observable: ObservableQuery): [Controls, SourceState | undefined] {
  const [failed, setFailed] = useState<SourceState>();
  const controls = useMemo<Controls>(() => {
    const succeeded = (result: ApolloClient.QueryResult): void => {
      if (result.data) setFailed(undefined);
    };
    const fetchMore: Controls['fetchMore'] = (options) => {
      const key = [observable, observable.variables];
      const fail = (error: unknown): void =>
        setFailed({ error, key, retry: () => fetchMore(options) });
      const page = observable.fetchMore(options);
      page.then(
        (result) => (result.error && !result.data ? fail(result.error) : succeeded(result)),
        fail,
      );
      return page;
    };
    const refetch: Controls['refetch'] = (changed) => {
      // Ignore the event if `refetch` is used as an event handler.
      const result = observable.refetch(changed && 'nativeEvent' in changed ? undefined : changed);
      result.then(succeeded, () => {});
      return result;
    };
    return { refetch, fetchMore };
  }, [observable]);
  if (failed && !sameKey(failed.key, [observable, observable.variables])) setFailed(undefined);
  return [controls, failed];
}

/** Controls that do nothing, for a skeleton's sample, whose effects might fetch a page. */
const UNCONNECTED: Controls = {
  refetch: () => new Promise(() => {}),
  fetchMore: () => new Promise(() => {}),
};

const OPTIONS = ['variables', 'skip', 'context', 'errorPolicy', 'fetchPolicy', 'pollInterval'];

/**
 * Runs a GraphQL query with Apollo Client, injects its data as the prop `name`, and shows the
 * loading and error states. Loaded data stays on screen during a refetch, and if that fails. The
 * `props` option also gets `refetch` and `fetchMore` as its third argument.
 *
 * @param name The prop that the component gets the data as.
 * @param document The query, made with `gql`.
 * @injects The prop `name`, or what `props` returns. With `passStates`, also `loading`, `error` and
 * `retry`.
 * @needs An `ApolloProvider` above it, and what `variables`, `skip` and `context` read.
 * @consumes With `passStates`, an outer HOC's `loading`, `error` and `retry`, which it merges with
 * its own.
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
      AsyncOptions<
        NoInfer<Data>,
        Mapped,
        OwnProps,
        FallbackProps,
        ErrorFallbackProps,
        Passes,
        [query: NoInfer<QueryControls<Data, Variables>>]
      >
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
  document: TypedDocumentNode<unknown>,
  options: QueryOptions<object, OperationVariables> &
    AsyncOptions<unknown, object, object, object, object, boolean, [Controls]> = {},
  ...extra: []
): unknown {
  expectName('withQuery', name);
  expectUsage(document?.kind === 'Document', 'withQuery', 'a query made with gql`…`', document);
  checkArguments({ name: 'withQuery' }, [name, document, options, ...extra], 3);
  checkOptions({ name: 'withQuery' }, options, [...OPTIONS, ...asyncOptionNames]);
  const {
    variables,
    skip,
    context,
    errorPolicy,
    fetchPolicy,
    pollInterval,
    props: toProps,
    isEmpty,
    sample,
  } = options;

  /** For each client, the variables that have been fetched from the network since the user changed. */
  const renewed = new WeakMap<object, Set<string>>();

  function useSource(props: object): SourceState {
    const client = useApolloClient();
    const defaults = client.defaultOptions.watchQuery;
    const policy: ErrorPolicy | undefined = errorPolicy ?? defaults?.errorPolicy;
    const isSample = useIsSample();
    const unwanted = typeof skip === 'function' ? skip(props) : skip;
    const skipped = unwanted || isSample;
    const values = skipped
      ? undefined
      : typeof variables === 'function'
        ? variables(props)
        : variables;

    // The cache may hold the previous user's data, so a new user's first request bypasses it.
    const sessionKey = useSessionKey();
    const request = sessionKey > 0 ? JSON.stringify([sessionKey, values]) : undefined;
    const usual = fetchPolicy ?? defaults?.fetchPolicy ?? 'cache-first';
    const isSuspect =
      !!request && !renewed.get(client)?.has(request) && /^cache-(first|and)/.test(usual);

    const result = useQuery(
      document,
      skipped
        ? skipToken
        : {
            variables: values,
            context: typeof context === 'function' ? context(props) : context,
            // With 'ignore', Apollo would also hide the error when there is no data at all.
            errorPolicy: policy === 'ignore' ? 'all' : policy,
            fetchPolicy: isSuspect ? 'network-only' : request ? usual : fetchPolicy,
            pollInterval,
          },
    );
    const isAnswered = !skipped && !result.loading && !result.error;
    useEffect(() => {
      if (request && isAnswered)
        renewed.set(client, (renewed.get(client) ?? new Set<string>()).add(request));
    }, [client, request, isAnswered]);
    const [controls, failedPage] = useControls(result.observable);
    const resets = useStoreResets([result]);
    if (skipped) return { isRequesting: !unwanted, resets };

    const { data, dataState, error, loading } = result;
    // The client's defaults may turn on partial data, which our types do not allow for.
    const hasData = !!data && ['complete', 'streaming'].includes(dataState);
    // Tolerate an error that came with the data. With 'none', any data is from an earlier response.
    const isTolerated = hasData && (policy === 'ignore' || errorPolicy === 'all');
    const isNull = data === null && !loading;
    const failure = isTolerated
      ? undefined
      : (error ?? (isNull && new Error('The server answered with no data.')));
    return {
      value: hasData ? { data: { data, error, controls } satisfies Answer } : undefined,
      error: failure || failedPage?.error,
      isRequesting: loading,
      retry: (!failure && failedPage?.retry) || controls.refetch,
      key: [result.observable, result.variables],
      resets,
    };
  }

  const props: LooseOptions['props'] = (answer, own) => {
    const { data, error, controls }: Answer = Object(answer);
    return {
      ...(toProps ? toProps(data, own, controls) : { [name]: data }),
      ...(errorPolicy === 'all' && { [`${name}Error`]: error }),
    };
  };
  const shared = Object.entries(options).filter(([option]) => asyncOptionNames.includes(option));
  return createAsyncHoc('withQuery', name, useSource, {
    ...Object.fromEntries(shared),
    props,
    isEmpty: isEmpty && ((answer) => isEmpty(Object(answer).data)),
    sample:
      sample === undefined
        ? undefined
        : ({ data: sample, error: undefined, controls: UNCONNECTED } satisfies Answer),
  });
}
