import { ApolloClient, HttpLink, InMemoryCache } from '@apollo/client';
import { ApolloProvider } from '@apollo/client/react';
import { useMemo, type FC, type ReactElement, type ReactNode } from 'react';
import type { ApiProps } from '../../src/examples/ui/ApiProps';
import { withBackend } from './withBackend';

interface ApolloProps extends ApiProps {
  /** A name for this client in the backend's record of requests. */
  name?: string;
  children: ReactNode;
}

/** An Apollo client with an empty cache, for the backend at `api`. */
export function Apollo({ api, name = '', children }: ApolloProps): ReactElement {
  const client = useMemo(
    () =>
      new ApolloClient({
        cache: new InMemoryCache(),
        link: new HttpLink({ uri: `${api}/graphql?client=${name}` }),
        devtools: { enabled: false },
      }),
    [api, name],
  );
  return <ApolloProvider client={client}>{children}</ApolloProvider>;
}

function giveClient(Story: FC<{ args: object }>, { args }: { args: ApiProps }): ReactElement {
  return (
    <Apollo api={args.api}>
      <Story args={args} />
    </Apollo>
  );
}

/** `withBackend`, and an Apollo client for it. */
export const withApollo = { ...withBackend, decorators: [giveClient, ...withBackend.decorators] };
