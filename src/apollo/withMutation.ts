'use client';

import type { ApolloClient, OperationVariables, TypedDocumentNode } from '@apollo/client';
import { useApolloClient } from '@apollo/client/react';
import { useCallback } from 'react';
import { createHoc, type Render } from '../hocs/core/createHoc';
import { checkArguments, checkOptions, expectName, expectUsage } from '../hocs/core/expectUsage';
import type { Hoc } from '../hocs/core/Hoc';
import type { None } from '../waits/core/None';
import { useLatest } from '../waits/core/useLatest';
import { useIsSample } from '../waits/skeleton/useIsSample';

/** Sends a mutation. It resolves with the data, and rejects on any error. */
export type Mutate<Data, Variables> = (
  ...variables: None extends Variables ? [variables?: Variables] : [variables: Variables]
) => Promise<Data>;

/** Apollo's own options, such as `update`, `refetchQueries` and `optimisticResponse`. */
export type MutationOptions<Data, Variables extends OperationVariables> = Omit<
  ApolloClient.MutateOptions<Data, Variables>,
  'mutation' | 'variables' | 'errorPolicy'
>;

const OPTIONS = [
  'update',
  'refetchQueries',
  'awaitRefetchQueries',
  'optimisticResponse',
  'updateQueries',
  'onQueryUpdated',
  'context',
  'fetchPolicy',
  'keepRootFields',
] satisfies (keyof MutationOptions<unknown, OperationVariables>)[];

/**
 * Injects a stable function that sends a GraphQL mutation, as the prop `name`. It shows no loading
 * or error state: the component stays mounted, with anything typed into it, and handles the
 * promise.
 *
 * @param name The prop that the component gets the function as.
 * @param document The mutation, made with `gql`.
 * @injects The prop `name`.
 * @needs An `ApolloProvider` above it. If the options are a function of the props, also what that
 * reads.
 */
export function withMutation<
  Name extends string,
  Data,
  Variables extends OperationVariables,
  Needs extends object = None,
>(
  name: Name,
  document: TypedDocumentNode<Data, Variables>,
  options?:
    | NoInfer<MutationOptions<Data, Variables>>
    | ((props: Needs) => NoInfer<MutationOptions<Data, Variables>>),
): Hoc<Record<Name, Mutate<Data, Variables>>, Needs>;
export function withMutation(
  name: string,
  document: TypedDocumentNode,
  options?: object | ((props: object) => object),
  ...extra: []
): unknown {
  expectName('withMutation', name);
  expectUsage(
    document?.kind === 'Document',
    'withMutation',
    'a mutation made with gql`…`',
    document,
  );
  checkArguments({ name: 'withMutation' }, [name, document, options, ...extra], 3);
  if (typeof options !== 'function') checkOptions({ name: 'withMutation' }, options, OPTIONS);
  return createHoc('withMutation', function useInjected(props, render: Render<object>) {
    const client = useApolloClient();
    const latest = useLatest(props);
    const isSample = useIsSample();
    const mutate = useCallback(
      async (variables?: OperationVariables) => {
        if (isSample) return new Promise(() => {});
        const own: object | undefined =
          typeof options === 'function' ? options(latest.current) : options;
        if (own !== options) checkOptions({ name: 'withMutation' }, own, OPTIONS);
        return (await client.mutate({ ...own, mutation: document, variables, errorPolicy: 'none' }))
          .data;
      },
      [client, latest, isSample],
    );
    return render({ [name]: mutate });
  });
}
