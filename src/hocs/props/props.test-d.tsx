import { createRef, forwardRef, type ComponentProps, type FC } from 'react';
import { expectTypeOf, test } from 'vitest';
import {
  compose,
  defaultProps,
  lifecycle,
  mapProps,
  pipe,
  renameProp,
  withHandlers,
  withHook,
  withProps,
  withPropsOnChange,
  withState,
  withStateHandlers,
  type SetState,
} from '../../index';

declare const Card: FC<{ title: string; tags: string[]; tone?: 'calm' | 'loud' }>;

test('withProps keeps literals, and reads what its function declares', () => {
  const Fixed = withProps({ tone: 'calm', tags: ['a'] })(Card);
  expectTypeOf<ComponentProps<typeof Fixed>>().toEqualTypeOf<{ title: string }>();
  const Derived = withProps((props: { title: number }) => ({
    title: `${props.title}`,
    tone: 'loud',
  }))(Card);
  expectTypeOf<ComponentProps<typeof Derived>>().toEqualTypeOf<{ title: number; tags: string[] }>();
  const Deep = withProps({ chart: { series: [{ points: [1, 2] }] } })(
    (_: { chart: { series: { points: number[] }[] } }) => null,
  );
  void (<Deep />);
  // @ts-expect-error
  withProps({ tone: 'shrill' })(Card);
});

test('mapProps replaces the props, and has to give every required one', () => {
  const Mapped = compose(mapProps((props: { id: number }) => ({ title: `${props.id}`, tags: [] })))(
    Card,
  );
  expectTypeOf<ComponentProps<typeof Mapped>>().toEqualTypeOf<{ id: number }>();
  // @ts-expect-error
  mapProps(() => ({ title: '' }))(Card);
  // @ts-expect-error
  pipe(mapProps(() => ({ title: 1, tags: [] })))(Card);
  const Input = mapProps(() => ({}))(forwardRef<HTMLInputElement>(() => null));
  void (<Input ref={createRef<HTMLInputElement>()} />);
});

test('renameProp moves a type, and whether it is optional, to the new name', () => {
  const Renamed = compose(renameProp('heading', 'title'), renameProp('mood', 'tone'))(Card);
  expectTypeOf<ComponentProps<typeof Renamed>>().toEqualTypeOf<{
    heading: string;
    tags: string[];
    mood?: 'calm' | 'loud';
  }>();
  // @ts-expect-error
  renameProp('heading', 'titel')(Card);
  // @ts-expect-error The component would lose its `tags`.
  pipe(renameProp('tags', 'title'))(Card);
});

test('withHook injects what its hook returns', () => {
  const title = withHook('title', (props: { id: number }) => `${props.id}`);
  const Wrapped = pipe(
    title,
    withHook('tags', () => ['']),
  )(Card);
  expectTypeOf<ComponentProps<typeof Wrapped>>().toEqualTypeOf<{
    id: number;
    tone?: 'calm' | 'loud';
  }>();
  // @ts-expect-error
  withHook('title', () => 1)(Card);
});

test('withState and withHandlers, with the props annotated once', () => {
  const Counter = (_: {
    label: string;
    count: number;
    add: (by: number) => void;
    reset: () => void;
  }) => null;
  type State = { setCount: SetState<number>; start: number };
  const handlers = withHandlers({
    add:
      ({ setCount }: State) =>
      (by: number) =>
        setCount((count) => count + by),
    reset:
      ({ setCount, start }) =>
      () =>
        setCount(start),
  });
  const Wrapped = compose(withState('count', 'setCount', 0), handlers)(Counter);
  expectTypeOf<ComponentProps<typeof Wrapped>>().toEqualTypeOf<{ label: string; start: number }>();
  const Seeded = pipe(
    handlers,
    withState('count', 'setCount', (props: { seed: string }) => props.seed.length),
  )(Counter);
  expectTypeOf<ComponentProps<typeof Seeded>>().toEqualTypeOf<{
    label: string;
    start: number;
    seed: string;
  }>();
  const PerInstance = withHandlers((first: { seed: string }) => ({
    reset: () => () => void first.seed,
  }))(Counter);
  expectTypeOf<keyof ComponentProps<typeof PerInstance>>().toEqualTypeOf<
    'label' | 'count' | 'add' | 'seed'
  >();
  // @ts-expect-error
  compose(withState('count', 'setCount', ''), handlers)(Counter);
  // @ts-expect-error
  withHandlers({ add: () => (by: string) => by })(Counter);
  // @ts-expect-error A handler is a function of the props that returns a function.
  withHandlers({ add: () => 1 });
});

test('defaultProps makes its props optional', () => {
  const Filled = defaultProps({ tags: [], tone: 'calm' })(Card);
  expectTypeOf<ComponentProps<typeof Filled>>().toEqualTypeOf<{
    title: string;
    tags?: string[];
    tone?: 'calm' | 'loud';
  }>();
  // @ts-expect-error
  defaultProps({ tone: 'shrill' })(Card);
  // @ts-expect-error
  defaultProps({ titel: '' })(Card);
});

test('withPropsOnChange watches props that its function declares', () => {
  const create = ({ text }: { text: string }) => ({ tags: text.split(' ') });
  const [Listed, Tested] = [
    withPropsOnChange(['text'], create)(Card),
    withPropsOnChange((last, next) => last.text !== next.text, create)(Card),
  ];
  type Outer = { title: string; text: string; tone?: 'calm' | 'loud' };
  expectTypeOf<ComponentProps<typeof Listed>>().toEqualTypeOf<Outer>();
  expectTypeOf<ComponentProps<typeof Tested>>().toEqualTypeOf<Outer>();
  // @ts-expect-error
  withPropsOnChange(['txt'], create);
});

test('withStateHandlers infers the state, the arguments and the needed props', () => {
  const Counter = (_: { count: number; add: (by: number) => void; reset: () => void }) => null;
  const Plain = withStateHandlers(
    { count: 0 },
    {
      add:
        ({ count }) =>
        (by: number) => ({ count: count + by }),
      reset: () => () => ({ count: 0 }),
    },
  )(Counter);
  expectTypeOf<keyof ComponentProps<typeof Plain>>().toBeNever();
  const Seeded = withStateHandlers(({ start }: { start: number }) => ({ count: start }), {
    add:
      ({ count }, { step }: { step: number }) =>
      (by = 1) => ({ count: count + by * step }),
    reset: () => () => undefined,
  })(Counter);
  expectTypeOf<ComponentProps<typeof Seeded>>().toEqualTypeOf<{ start: number; step: number }>();
  // @ts-expect-error
  withStateHandlers({ count: 0 }, { add: () => () => ({ count: '' }) });
  // @ts-expect-error
  withStateHandlers({ count: 0 }, { add: () => (by: string) => ({ count: +by }) })(Counter);
});

test('lifecycle infers the props, the state and fields of its own', () => {
  const Ticking = lifecycle({
    state: { title: '' },
    timer: 0,
    componentDidMount() {
      this.timer = window.setTimeout(() => this.setState({ title: this.props.id.toFixed() }));
    },
    componentDidUpdate(last: { id: number }) {
      expectTypeOf(this.props.id).toEqualTypeOf(last.id);
      // @ts-expect-error
      this.setState({ title: 1 });
    },
  })(Card);
  expectTypeOf<keyof ComponentProps<typeof Ticking>>().toEqualTypeOf<'id' | 'tags' | 'tone'>();

  // Without a first state, what is set later is missing at first.
  const late = lifecycle<{ id: number }, { title: string }>({
    componentDidMount() {
      this.setState({ title: this.props.id.toFixed() });
    },
  });
  late((_: { title?: string }) => null);
  // @ts-expect-error
  late(Card);
});
