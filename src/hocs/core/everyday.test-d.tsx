// What tutorials teach, and people therefore write first.
import { createRef, type ComponentProps, type ComponentType, type FC } from 'react';
import { expectTypeOf, test } from 'vitest';
import {
  branch,
  compose,
  Promised,
  pure,
  renderComponent,
  withAnalytics,
  withAuth,
  withData,
  withDelay,
  withError,
  withErrorBoundary,
  withLoading,
  withLogger,
  withPermission,
  withProps,
  withState,
  withSuspense,
  withTheme,
  type AuthUser,
  type SetState,
  type Theme,
  type WithLoadingProps,
} from '../../index';

type User = { name: string };
declare const Card: FC<{ title: string }>;

test('a HOC that injects nothing wraps a component whose props are a type parameter', () => {
  const wrap = <P extends object>(Inner: ComponentType<P>) => withLoading(Inner);
  const Wrapped = wrap(Card);
  void (<Wrapped title="" loading />);
  // @ts-expect-error
  void (<Wrapped loading />);

  void function annotated<P extends object>(Inner: FC<P>): ComponentType<P & WithLoadingProps> {
    return withLoading(Inner, { delay: 0 });
  };
  void function rendered<P extends object>(Inner: ComponentType<P>, props: P) {
    const guard = compose(withErrorBoundary, withPermission('read'), withSuspense, withDelay);
    const Chain = compose(
      guard,
      withAnalytics,
      withLogger,
      withLoading({ delay: 0 }),
      withError,
      pure,
    )(Inner);
    const Nested = withErrorBoundary(withLoading(Inner));
    // @ts-expect-error
    void (<Chain loading />);
    return [<Chain key="a" {...props} loading />, <Nested key="b" {...props} loading />];
  };
  // @ts-expect-error The constraint already says that it does not fit.
  void (<P extends { loading: boolean }>(Inner: ComponentType<P>) => withLoading(Inner));
});

test('so does one that injects, and the result is known once the parameter is', () => {
  const wrap = <P extends { theme: Theme }>(Inner: ComponentType<P>) => withTheme(Inner);
  const Wrapped = wrap((_: { theme: Theme; title: string }) => null);
  expectTypeOf<ComponentProps<typeof Wrapped>>().toEqualTypeOf<{ title: string }>();
  // @ts-expect-error
  void (<P extends { theme: string }>(Inner: ComponentType<P>) => withTheme(Inner));
});

test('the promise may have the name of the field that it brings', () => {
  const Chooser = Promised('countries', (_: { countries: string[]; label: string }) => null);
  void (<Chooser countries={Promise.resolve({ countries: [''] })} label="" />);
  // @ts-expect-error
  void (<Chooser countries={Promise.resolve({ countries: [1] })} label="" />);
  // @ts-expect-error
  void (<Chooser countries={Promise.resolve({ label: '' })} />);
});

test('a component written in place gets its props inferred', () => {
  const options = { key: (props: { page: number }) => props.page, load: async () => [''] };
  const List = withData(
    'data',
    options,
  )(function List({ data, page }) {
    expectTypeOf(data).toEqualTypeOf<string[]>();
    expectTypeOf(page).toEqualTypeOf<number>();
    return null;
  });
  expectTypeOf<ComponentProps<typeof List>>().toEqualTypeOf<{ page: number }>();

  const passing = withData('data', { ...options, passStates: true });
  passing(({ data, loading }) => {
    expectTypeOf(data).toEqualTypeOf<string[] | undefined>();
    return loading;
  });
  compose(
    withAuth,
    withState('open', 'setOpen', false),
    passing,
    withLoading,
    withError,
  )((props) => {
    expectTypeOf(props.data).toEqualTypeOf<string[]>();
    expectTypeOf(props.user).toEqualTypeOf<AuthUser>();
    expectTypeOf(props.setOpen).toEqualTypeOf<SetState<boolean>>();
    return null;
  });
  withTheme(({ theme }) => theme.name);
  withAuth(({ user }) => void expectTypeOf(user).toEqualTypeOf<AuthUser>(), { role: 'admin' });
});

test('a state that starts empty has the type that the component declares', () => {
  const user = withState('user', 'setUser', null);
  const Picker = user((_: { user: User | null; setUser: SetState<User | null>; id: 1 }) => null);
  expectTypeOf<ComponentProps<typeof Picker>>().toEqualTypeOf<{ id: 1 }>();
  user((_: { user: User | null; setUser: (user: User) => void }) => null);
  user((_: { setUser: SetState<User | null> }) => null);
  user((_: { setUser: (user: User) => void }) => null);
  withState('users', 'set', [])((_: { users: User[]; set: SetState<User[]> }) => null);
  withState('user', 'set', undefined)((_: { user?: User; set: (user: User) => void }) => null);
  // @ts-expect-error It would get `null` at first.
  user((_: { user: User }) => null);
  // @ts-expect-error
  user((_: { user: User | null; setUser: (id: number) => void }) => null);
});

test('a component without props keeps its statics', () => {
  expectTypeOf(withTheme(Object.assign(() => null, { width: 1 })).width).toEqualTypeOf<number>();
});

test("a tag name is wrapped with its element's props and ref", () => {
  const Link = withProps({ target: '_blank' })('a');
  void (<Link href="/" ref={createRef<HTMLAnchorElement>()} />);
  // @ts-expect-error
  void (<Link src="/" />);
  // @ts-expect-error
  withProps({ href: 1 })('a');
  // @ts-expect-error
  pure('dvi');
  const [Bare, WithOptions] = [withLoading('ul'), withLoading('ul', { delay: 0 })];
  void [<Bare key="a" loading id="" />, <WithOptions key="b" loading id="" />];
  branch(() => true, renderComponent('hr'))(Card);
  // To a guard, a word is a role.
  const Guarded = withAuth('main')(Card);
  expectTypeOf<ComponentProps<typeof Guarded>>().toEqualTypeOf<{ title: string }>();
  // @ts-expect-error
  withAuth('div', { role: 'admin' });
});
