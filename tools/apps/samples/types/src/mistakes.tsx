// Each statement below is a common mistake. The comment before it gives what the compiler's first error
// has to say, or the word that it has to point at where the compiler's own message is the best one.
import {
  compose,
  defaultProps,
  fetchJson,
  mapProps,
  pure,
  renameProp,
  withAuth,
  withData,
  withError,
  withErrorBoundary,
  withHandlers,
  withLoading,
  withLogger,
  withPending,
  withPromise,
  withProps,
  withPropsOnChange,
  withSkeleton,
  withState,
  withTheme,
} from 'meanwhile-ui';
import { Component, memo } from 'react';

type User = { name: string };
const Profile = (_: { user: User; title: string }) => null;
const Busy = (_: { loading: boolean; title: string }) => null;
const Failure = (_: { error: Error }) => null;
class BusyClass extends Component<{ loading: boolean }> {}
const load = async (): Promise<User> => ({ name: '' });
const user = withData('user', { load });
const Live = compose(user, withLoading, withError)(Profile);

// says: keeps 'loading' for itself
withLoading(Busy);
// says: keeps 'loading' for itself
withLoading(BusyClass);
// says: keeps 'loading' for itself
withLoading(memo(Busy));
// says: keeps 'loading' for itself
withLoading(Busy, { delay: 0 });
// says: keeps 'loading' for itself
withLoading({ delay: 0 })(Busy);
// says: keeps 'loading' for itself
compose(withTheme, withLoading, withError)(Busy);
// says: keeps 'error' for itself
withError(Failure);
// says: the fallback has to take 'error' as unknown
withError({ fallback: Failure })(Profile);
// says: the fallback has to take 'error' as unknown
withError(Profile, { fallback: Failure });
// says: the fallback has to take 'error' as unknown
withErrorBoundary({ fallback: Failure })(Profile);
// says: the fallback has to take 'error' as unknown
withErrorBoundary(Profile, { fallback: ({ error }: { error: Error }) => error.message });
// says: the fallback has to take 'error' as unknown
withData('user', { load, errorFallback: Failure })(Profile);
// says: the fallback has to take 'retry'
withError({ fallback: (_: { retry: () => void }) => null })(Profile);
// says: given as 'user'
user((_: { user: string }) => null);
// says: given as 'user'
withData('user', { load: () => fetchJson('/user') })(Profile);
// says: given as 'user'
withState('user', 'setUser', null)(Profile);
// says: given as 'theme'
withTheme((_: { theme: string }) => null);
// says: given as 'user'
withAuth((_: { user: string }) => null);
// says: given as 'title'
compose(withLogger, withProps({ title: 1 }), pure)(Profile);
// says: given as 'title'
defaultProps({ title: 1 })(Profile);
// says: no prop 'titel'
defaultProps({ titel: '' })(Profile);
// says: no prop 'titel'
renameProp('heading', 'titel')(Profile);
// says: no prop 'usr'
withPromise('usr')(Profile);
// says: does not give 'user'
mapProps(() => ({ title: '' }))(Profile);
// says: passStates needs withLoading and withError
withData('user', { load, passStates: true })(Profile);
// says: sample's 'user'
withSkeleton({ sample: { user: '' } })(Profile);
// says: takes onClick
withPending(Profile);
// says: 'dealy'
withLoading({ dealy: 1 });
// says: 'dealy'
withLoading(Profile, { dealy: 1 });
// says: 'roles'
withAuth({ roles: 'admin' });
// says: 'fetch'
withData('user', { load, fetch: load });
// says: 'load'
withData('user', {});
// says: 'key'
withData('user', { load: (id: number) => id });
// says: 'id'
withData('user', { key: (props) => props.id, load });
// says: 'title'
user(({ user: { name }, title }) => name + title);
// says: 'count'
withHandlers({ add: (props) => () => props.count });
// says: "ids"
withPropsOnChange(['ids'], (props: { id: number }) => props);
// says: 'title'
void (<Live />);
// says: 'user'
void (<Live title="" user={{ name: '' }} />);
// says: 'lodaing'
void (<Live title="" lodaing />);
// points at: delay
withLoading({ delay: '1s' });
// points at: delay
withLoading(Profile, { delay: '1s' });
// points at: loading
void (<Live title="" loading="yes" />);
