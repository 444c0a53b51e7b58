import { ApolloClient, HttpLink, InMemoryCache } from '@apollo/client';
import { ApolloProvider, useApolloClient } from '@apollo/client/react';
import { useMemo, useState, type FC, type ReactElement, type ReactNode } from 'react';
import type { ApiProps } from '../../src/examples/ui/ApiProps';
import { useRefreshOnChange } from './useRefreshOnChange';
import { withBackend, withSteadyBackend } from './withBackend';

interface ApolloProps extends ApiProps {
  /** A name for this client in the backend's record of requests. */
  name?: string;
  /** The role of whoever is signed in. It stands in for a token. */
  session?: string;
  children: ReactNode;
}

/** An Apollo client with an empty cache, for the backend at `api`. Each user gets a new one. */
export function Apollo({ api, name = '', session = 'admin', children }: ApolloProps): ReactElement {
  // A check of the session, or its failure, does not change who is signed in.
  const [role, setRole] = useState(session);
  if (session !== role && !['loading', 'error'].includes(session)) setRole(session);
  const client = useMemo(
    () =>
      new ApolloClient({
        cache: new InMemoryCache(),
        link: new HttpLink({
          uri: `${api}/graphql?client=${name}`,
          headers: { 'X-Role': role },
        }),
        devtools: { enabled: false },
      }),
    [api, name, role],
  );
  return <ApolloProvider client={client}>{children}</ApolloProvider>;
}

function giveClient(
  Story: FC<{ args: object }>,
  { args }: { args: Pick<ApolloProps, 'api' | 'session'> },
): ReactElement {
  return (
    <Apollo api={args.api} session={args.session}>
      <Story args={args} />
    </Apollo>
  );
}

function Refreshing({ api, children }: ApolloProps): ReactNode {
  const client = useApolloClient();
  useRefreshOnChange(api, () => client.refetchQueries({ include: 'active' }));
  return children;
}

const refresh = (Story: FC<{ args: object }>, { args }: { args: ApiProps }): ReactElement => (
  <Refreshing api={args.api}>
    <Story args={args} />
  </Refreshing>
);

/** `withBackend`, and an Apollo client for it. */
export const withApollo = { ...withBackend, decorators: [giveClient, ...withBackend.decorators] };

/** `withSteadyBackend`, and an Apollo client that refreshes in the background when a control changes. */
export const withSteadyApollo = {
  ...withSteadyBackend,
  decorators: [refresh, giveClient, ...withSteadyBackend.decorators],
};
