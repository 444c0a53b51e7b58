import { useQuery } from '@tanstack/react-query';
import type { ComponentProps, FC } from 'react';
import { interval } from 'rxjs';
import useSWR from 'swr';
import { expectTypeOf, test } from 'vitest';
import {
  branch,
  compose,
  ErrorMessage,
  Loading,
  renderComponent,
  fetchJson,
  pipe,
  Promised,
  pure,
  useData,
  withAsync,
  withData,
  withError,
  withLoading,
  withPromise,
  withSubscription,
  type Subscribable,
} from '../../index';

type User = { name: string };
declare const Profile: FC<{ user: User; compact?: boolean }>;
declare const Account: FC<{ user: User; orders: number[] }>;
const getUser = (id: number) => fetchJson<User>(`/users/${id}`);

test('withData infers the key, the value and the needed props', () => {
  const user = withData('user', {
    key: (props: { id: number }) => props.id,
    load: (id, { signal }) => {
      expectTypeOf(id).toEqualTypeOf<number>();
      expectTypeOf(signal).toEqualTypeOf<AbortSignal>();
      return getUser(id);
    },
  });
  for (const Wrapped of [user(Profile), compose(user, pure)(Profile), pipe(pure, user)(Profile)]) {
    expectTypeOf<ComponentProps<typeof Wrapped>>().toEqualTypeOf<{
      id: number;
      compact?: boolean;
    }>();
  }
  // @ts-expect-error
  withData('user', { load: async (): Promise<User | null> => null })(Profile);
  // @ts-expect-error
  withData('user', { key: () => 'one', load: getUser });
  // @ts-expect-error Without `key`, `load` gets none.
  withData('user', { load: getUser });
  expectTypeOf(fetchJson('/')).toEqualTypeOf<Promise<unknown>>();
});

test('the option `props` injects other props instead', () => {
  const Greeting = (_: { text: string; user: number }) => null;
  const Wrapped = withData('user', {
    load: () => getUser(1),
    props: (user, own: { word: string }) => ({ text: own.word + user.name }),
  })(Greeting);
  expectTypeOf<ComponentProps<typeof Wrapped>>().toEqualTypeOf<{ user: number; word: string }>();
  // @ts-expect-error
  withData('user', { load: () => getUser(1), props: (user) => ({ text: user }) })(Greeting);
});

test('passStates needs something further in to take the states', () => {
  const user = withData('user', { load: () => getUser(1), passStates: true });
  const orders = withData('orders', { load: async () => [1], passStates: true });
  const Composed = compose(user, orders, withLoading, withError, pure)(Account);
  const Piped = pipe(withLoading, withError, orders, user)(Account);
  const Nested = user(orders(withLoading(withError(Account))));
  void [<Composed key="a" />, <Piped key="b" />, <Nested key="c" loading />];
  // @ts-expect-error
  user(Profile);
  // @ts-expect-error
  compose(user, withLoading)(Profile);
  // @ts-expect-error
  compose(withLoading, withError, user)(Profile);
});

test('with passStates, whatever reads the value before the guards has to allow for its absence', () => {
  const user = withData('user', { load: () => getUser(1), passStates: true });
  user((_: { user?: User; loading: boolean; error: unknown }) => null);
  // @ts-expect-error
  user((_: { user: User; loading: boolean; error: unknown }) => null);
  const orders = withData('orders', {
    key: (props: { user: User }) => props.user.name,
    load: async () => [1],
    passStates: true,
  });
  // @ts-expect-error
  compose(user, orders, withLoading, withError)(Account);
});

test('withAsync takes the results of TanStack Query and SWR', () => {
  const Query = withAsync('user', function useUser({ id }: { id: number }) {
    return useQuery({ queryKey: [id], queryFn: () => getUser(id) });
  })(Profile);
  expectTypeOf<ComponentProps<typeof Query>>().toEqualTypeOf<{ id: number; compact?: boolean }>();
  const swr = withAsync('user', function useUser() {
    return useSWR('user', () => getUser(1));
  });
  const Swr = compose(swr, pure)(Profile);
  expectTypeOf<ComponentProps<typeof Swr>>().toEqualTypeOf<{ compact?: boolean }>();
  // @ts-expect-error
  pipe(swr)((_: { user: string }) => null);
});

test('withPromise lets the caller pass a promise or a value', () => {
  const Wrapped = compose(withPromise('user'), pure)(Profile);
  expectTypeOf<ComponentProps<typeof Wrapped>>().toEqualTypeOf<{
    user: User | PromiseLike<User>;
    compact?: boolean;
  }>();
  const Both = pipe(
    withError,
    withLoading,
    withPromise('user', { passStates: true }),
    withPromise('orders', { passStates: true }),
  )(Account);
  void (<Both user={getUser(1)} orders={[1]} />);
  const Mapped = withPromise('name', { props: (name: string) => ({ user: { name } }) })(Profile);
  void (<Mapped name={Promise.resolve('')} />);
  // @ts-expect-error
  void (<Wrapped user={Promise.resolve(1)} />);
  // @ts-expect-error
  withPromise('usr')(Profile);
});

test('Promised needs the fields and the props to add up', () => {
  const [Default, Named] = [Promised(Account), Promised('account', Account)];
  expectTypeOf(Promised(Account, { delay: 0 })).toEqualTypeOf(Default);
  const promise = Promise.resolve({ user: { name: '' } });
  void [
    <Default key="a" promise={promise} orders={[]} />,
    <Named key="b" account={Promise.resolve({ user: { name: '' }, orders: [1] })} />,
  ];
  // @ts-expect-error
  void (<Default promise={promise} />);
  // @ts-expect-error
  void (<Default promise={Promise.resolve({ user: 1 })} orders={[]} />);
});

test("withSubscription reads the value type of RxJS's observables, and of plain ones", () => {
  const Ticker = (_: { tick: number }) => null;
  const tick = withSubscription('tick', {
    key: (props: { ms: number }) => props.ms,
    subscribe: (ms) => interval(ms),
  });
  const Wrapped = compose(tick, pure)(Ticker);
  expectTypeOf<ComponentProps<typeof Wrapped>>().toEqualTypeOf<{ ms: number }>();
  const plain = (source: Subscribable<number>) =>
    withSubscription('tick', { subscribe: () => source });
  pipe(plain(interval(1)))(Ticker);
  // @ts-expect-error
  tick((_: { tick: string }) => null);
  // @ts-expect-error
  plain(interval(1))((_: { tick: string }) => null);
});

test("useData's status narrows its data", () => {
  void function useUser() {
    const state = useData({ key: 1, load: getUser });
    expectTypeOf(state.data).toEqualTypeOf<User | undefined>();
    if (state.status === 'success') expectTypeOf(state.data).toEqualTypeOf<User>();
    // @ts-expect-error Without `key`, `load` gets none.
    useData({ load: getUser });
  };
});

test('a branch stands in for withLoading or withError after passStates', () => {
  const user = withData('user', { load: () => getUser(1), passStates: true });
  const waits = branch((p) => p.loading, renderComponent(Loading));
  const fails = branch((p) => p.error, renderComponent(ErrorMessage));
  const annotated = branch((p: { loading: boolean }) => p.loading, renderComponent(Loading));
  const [A, B, C] = [
    compose(user, waits, fails)(Profile),
    compose(user, waits, withError)(Profile),
    compose(user, withError, annotated)(Profile),
  ];
  void [<A key="a" compact />, <B key="b" />, <C key="c" />];
  // @ts-expect-error After a failure, `user` would be missing.
  compose(user, waits)(Profile);
  // @ts-expect-error This side still renders the component.
  compose(
    user,
    branch((p) => p.loading, pure),
    withError,
  )(Profile);
});

test("withData's `props` gets a typed reload", () => {
  withData('user', {
    load: () => getUser(1),
    props: (user, _, { reload }) => (
      expectTypeOf(reload).toEqualTypeOf<() => Promise<void>>(),
      { user }
    ),
  })(Profile);
});
