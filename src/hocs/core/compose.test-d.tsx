import {
  Component,
  createRef,
  forwardRef,
  lazy,
  memo,
  type ComponentProps,
  type ComponentType,
  type FC,
  type ReactNode,
} from 'react';
import { connect } from 'react-redux';
import { expectTypeOf, test } from 'vitest';
import {
  branch,
  compose,
  createHoc,
  pipe,
  pure,
  renderComponent,
  renderIf,
  renderNothing,
  withAuth,
  withData,
  withError,
  withErrorBoundary,
  withHook,
  withLoading,
  withLogger,
  withProps,
  withState,
  withTheme,
  withTracking,
  withWindowSize,
  type Hoc,
  type Render,
  type SetState,
  type Theme,
  type Track,
  type WindowSize,
} from '../../index';

type User = { name: string };
declare const Card: FC<{ title: string; count: number }>;
declare const withCount: Hoc<{ count: number }, { seed: string }>;

test('injected props leave the outer type, and needed props join it', () => {
  for (const Wrapped of [withCount(Card), compose(withCount)(Card), pipe(withCount)(Card)]) {
    expectTypeOf<ComponentProps<typeof Wrapped>>().toEqualTypeOf<{ title: string; seed: string }>();
  }
});

test('a wrong injected type, or something that is no component, does not compile', () => {
  const Wrong = (_: { count: string }) => null;
  // @ts-expect-error
  withCount(Wrong);
  // @ts-expect-error
  compose(withLogger, withCount, pure)(Wrong);
  // @ts-expect-error
  pipe(withCount, withLogger)(Wrong);
  // @ts-expect-error
  withCount('Card');
  // @ts-expect-error
  compose(withCount, 'pure');
});

test('compose goes outermost first, and pipe innermost first', () => {
  const seed = withProps({ seed: 'a' });
  const [A, B, C] = [
    compose(seed, withCount)(Card),
    pipe(withCount, seed)(Card),
    pipe(seed, withCount)(Card),
  ];
  expectTypeOf<ComponentProps<typeof A>>().toEqualTypeOf<{ title: string }>();
  expectTypeOf<ComponentProps<typeof B>>().toEqualTypeOf<{ title: string }>();
  expectTypeOf<ComponentProps<typeof C>>().toEqualTypeOf<{ title: string; seed: string }>();
  // @ts-expect-error An outer HOC must also suit what an inner one needs.
  compose(withProps({ seed: 1 }), withCount)(Card);
});

test('ten HOCs deep, flat or nested', () => {
  const Page = (_: {
    own: 'a' | 'b';
    user: User;
    theme: Theme;
    windowSize: WindowSize;
    trackEvent: Track;
    open: boolean;
    setOpen: SetState<boolean>;
    locale: string;
    posts: string[];
  }) => null;
  const open = withState('open', 'setOpen', false);
  const locale = withHook('locale', () => 'en');
  const posts = withData('posts', {
    key: (props: { user: User; page: number }) => props.page,
    load: async () => [''],
  });
  const tracking = withTracking('page');
  const Flat = compose(
    withErrorBoundary,
    withAuth,
    withTheme,
    withWindowSize,
    tracking,
    open,
    locale,
    posts,
    withLogger,
    pure,
  )(Page);
  const Piped = pipe(
    pure,
    withLogger,
    posts,
    locale,
    open,
    tracking,
    withWindowSize,
    withTheme,
    withAuth,
    withErrorBoundary,
  )(Page);
  const Nested = compose(
    compose(withErrorBoundary, withAuth),
    pipe(withTheme, compose(withWindowSize, tracking)),
    compose(),
  )(compose(open, locale)(posts(Page)));
  type Outer = { own: 'a' | 'b'; page: number };
  expectTypeOf<ComponentProps<typeof Flat>>().toEqualTypeOf<Outer>();
  expectTypeOf<ComponentProps<typeof Piped>>().toEqualTypeOf<Outer>();
  expectTypeOf<ComponentProps<typeof Nested>>().toEqualTypeOf<Outer>();
});

test('unions survive', () => {
  type Props = { count: number } & (
    | { as: 'link'; href: string }
    | { as: 'button'; onClick: () => void }
  );
  const Action = (_: Props) => null;
  const Wrapped = compose(withCount, withLoading, withError, pure)(Action);
  void (<Wrapped seed="" as="link" href="/" />);
  // @ts-expect-error
  void (<Wrapped seed="" as="button" href="/" />);
  const Link = withProps({ as: 'link' })(Action);
  expectTypeOf<ComponentProps<typeof Link>>().toEqualTypeOf<{ count: number; href: string }>();
});

test('generic components survive', () => {
  const List = <Item,>(_: { items: Item[]; show: (item: Item) => ReactNode; count: number }) =>
    null;
  const Wrapped = withLoading(compose(withCount, withError, pure)(List));
  void (
    <Wrapped
      seed=""
      loading
      items={[1]}
      show={(item) => expectTypeOf(item).toEqualTypeOf<number>()}
    />
  );
  // @ts-expect-error
  void (<Wrapped seed="" items={[1]} show={(item: string) => item} />);
  // @ts-expect-error
  withProps({ count: 'many' })(List);

  // Where a HOC supplies the prop that fixes the parameter, it has to be named.
  const Users = withData('items', { load: (): User[] => [] })(List<User>);
  expectTypeOf<ComponentProps<typeof Users>['show']>().toEqualTypeOf<(item: User) => ReactNode>();
});

test('refs survive, on every kind of component', () => {
  const Input = forwardRef<HTMLInputElement, { count: number }>(() => null);
  class Clock extends Component<{ count: number; zone: string }> {
    static defaultProps = { zone: 'UTC' };
    tick() {}
  }
  const chain = compose(withLogger, withCount, withLoading, pure);
  const [A, B, C, D, E] = [
    chain(Input),
    chain(memo(Input)),
    chain(lazy(async () => ({ default: Input }))),
    chain(Clock),
    chain(Card),
  ];
  const input = createRef<HTMLInputElement>();
  void [
    <A key="a" seed="" ref={input} />,
    <B key="b" seed="" ref={input} />,
    <C key="c" seed="" ref={input} />,
    <D key="d" seed="" ref={(clock) => clock?.tick()} />,
  ];
  // @ts-expect-error
  void (<A seed="" ref={createRef<SVGElement>()} />);
  // @ts-expect-error
  void (<E seed="" title="" ref={input} />);
});

test('statics survive, and those of React do not', () => {
  const Grid = Object.assign((_: { count: number }) => null, { Cell: Card, gap: 8 });
  const Wrapped = pure(compose(withCount, withLoading)(Grid));
  expectTypeOf(Wrapped.Cell).toEqualTypeOf(Card);
  expectTypeOf(Wrapped.gap).toEqualTypeOf<number>();
  expectTypeOf(withCount(memo(Card))).not.toHaveProperty('type');
});

test('a component without props, and one typed ComponentType', () => {
  const Bare = withLoading(() => null);
  void (<Bare loading />);
  // @ts-expect-error
  void (<Bare other />);
  const wrap = (Either: ComponentType<{ title: string; count: number }>) => withCount(Either);
  const Wrapped = wrap(Card);
  void (<Wrapped seed="" title="" />);
  // @ts-expect-error
  void (<Wrapped seed="" />);
});

test('branch needs what its test and both sides need', () => {
  const Empty = (_: { hint: string }) => null;
  const isEmpty = (props: { total: number }) => props.total === 0;
  const Both = branch(isEmpty, renderComponent(Empty), withCount)(Card);
  expectTypeOf<ComponentProps<typeof Both>>().toEqualTypeOf<{
    total: number;
    hint: string;
    title: string;
    seed: string;
  }>();
  const OneSided = compose(branch(isEmpty, withCount), pure)(Card);
  expectTypeOf<ComponentProps<typeof OneSided>>().toEqualTypeOf<{
    total: number;
    title: string;
    seed: string;
    count: number;
  }>();
  const Hidden = pipe(branch(isEmpty, renderNothing))(Card);
  expectTypeOf<ComponentProps<typeof Hidden>>().toEqualTypeOf<{
    total: number;
    title: string;
    count: number;
  }>();
  // @ts-expect-error
  branch(isEmpty, renderNothing, withProps({ count: '' }))(Card);
  // @ts-expect-error
  renderComponent(<Empty hint="" />);
});

test('renderIf narrows with a type guard', () => {
  const Profile = (_: { user: User }) => null;
  const Narrowed = renderIf((props: { user?: User }): props is { user: User } => !!props.user)(
    Profile,
  );
  expectTypeOf<ComponentProps<typeof Narrowed>>().toEqualTypeOf<{ user?: User }>();
  const Plain = compose(renderIf((props: { open: boolean }) => props.open))(Profile);
  // @ts-expect-error
  void (<Plain open />);
});

test('createHoc infers from its two annotations', () => {
  const withLength = createHoc(
    'withLength',
    ({ text }: { text: string }, render: Render<{ count: number }>) =>
      render({ count: text.length }),
    { consumes: ['text'] },
  );
  const Wrapped = withLength(Card);
  expectTypeOf<ComponentProps<typeof Wrapped>>().toEqualTypeOf<{ title: string; text: string }>();
  // @ts-expect-error The component would never get the prop that the HOC consumes.
  withLength((_: { text: string }) => null);
  // @ts-expect-error
  createHoc('withNothing', (_props, render: Render<{ count: number }>) => render());
});

test("react-redux's connect composes", () => {
  const connected = connect(
    (state: { n: number }, own: { factor: number }) => ({ count: state.n * own.factor }),
    { reset: () => ({ type: 'reset' }) },
  );
  const Counter = (_: { title: string; count: number; reset: () => void; theme: Theme }) => null;
  const Wrapped = compose(withLoading, connected, withTheme)(Counter);
  void (<Wrapped title="" factor={2} loading />);
  expectTypeOf<ComponentProps<typeof Wrapped>>().not.toHaveProperty('count');
  expectTypeOf<ComponentProps<typeof Wrapped>['factor']>().toEqualTypeOf<number>();
  // @ts-expect-error
  void (<Wrapped title="" />);
  // @ts-expect-error
  void (<Wrapped factor={2} />);
  // @ts-expect-error
  pipe(connected, withLoading)((_: { count: string }) => null);
  const Outside = withLoading(connected(Card));
  void (<Outside title="" factor={2} loading />);
});

test('so do memo and a hand-written HOC', () => {
  const handWritten =
    <Props extends { count: number }>(
      _: ComponentType<Props>,
    ): FC<Omit<Props, 'count'> & { step: number }> =>
    () =>
      null;
  const Wrapped = compose(memo, handWritten, pure)(Card);
  expectTypeOf<ComponentProps<typeof Wrapped>>().toEqualTypeOf<{ title: string; step: number }>();
  // @ts-expect-error
  compose(handWritten)((_: { count: string }) => null);
});
