import { useApolloClient } from '@apollo/client/react';
import { useQueryErrorResetBoundary } from '@tanstack/react-query';
import { useEffect, useRef, type FC, type ReactElement, type ReactNode } from 'react';
import { useLoaderData } from 'react-router';
import { AuthProvider, type Auth } from '../../../src/hocs/access/AuthProvider';
import { compose } from '../../../src/hocs/core/compose';
import { fetchJson } from '../../../src/waits/data/fetchJson';
import { withData } from '../../../src/hocs/data/withData';
import { withPromise } from '../../../src/hocs/data/withPromise';
import { withHook } from '../../../src/hocs/props/withHook';
import { withErrorBoundary } from '../../../src/hocs/states/withErrorBoundary';
import { withSuspense } from '../../../src/hocs/states/withSuspense';

const NoteList: FC<{ notes: string[]; onSaved: () => Promise<void> }> = ({ notes }) => notes.join();
const NoteForm: FC<{ note: string }> = ({ note }) => <input defaultValue={note} />;

// #region reload
export const LiveNoteList = withData('notes', {
  load: (_, { signal }) => fetchJson<string[]>('/api/notes', { signal }),
  props: (notes, _ownProps, { reload }) => ({ notes, onSaved: reload }),
})(NoteList);
// #endregion

// #region loader
const LiveNoteForm = withPromise('note', { keepMounted: 'live' })(NoteForm);

export function NoteRoute(): ReactElement {
  const { note } = useLoaderData<{ note: Promise<string> }>();
  return <LiveNoteForm note={note} />;
}
// #endregion

declare function useSession(): Auth<{ id: string; role: string }>;
declare const SignInForm: FC;

// #region session
export function Session({ children }: { children: ReactNode }): ReactElement {
  const { user, loading, error, retry, logout } = useSession(); // your own
  return (
    <AuthProvider
      user={user}
      loading={loading}
      error={error}
      retry={retry}
      logout={logout}
      signedOut={SignInForm}
    >
      {children}
    </AuthProvider>
  );
}
// #endregion

// #region clearStore
export function useStoreOf(userId: string | undefined): void {
  const client = useApolloClient();
  const lastId = useRef(userId);
  useEffect(() => {
    if (lastId.current !== userId) void client.clearStore();
    lastId.current = userId;
  }, [client, userId]);
}
// #endregion

// #region reset
export const withQueryBoundary = compose(
  withHook('queries', useQueryErrorResetBoundary),
  withErrorBoundary({
    onReset: ({ queries }: { queries: { reset: () => void } }) => queries.reset(),
  }),
  withSuspense,
);
// #endregion
