import type { ComponentProps, FC } from 'react';
import { expectTypeOf, test } from 'vitest';
import {
  compose,
  pipe,
  withDelay,
  withError,
  withErrorBoundary,
  withLoading,
  withPlaceholder,
  withSuspense,
  type ErrorProps,
} from '../../index';

declare const Card: FC<{ title: string }>;
declare const Bones: FC<{ rows: number }>;

test('withLoading and withError add their props, bare or configured', () => {
  type Outer = {
    title: string;
    loading?: boolean;
    isLoading?: boolean;
    error?: unknown;
    retry?: () => void;
  };
  const Bare = compose(withLoading, withError)(Card);
  const Configured = pipe(
    withError({ fallback: null }),
    withLoading({ delay: 0, fallback: <hr /> }),
  )(Card);
  const Empty = withLoading()(withError()(Card));
  expectTypeOf<ComponentProps<typeof Bare>>().toEqualTypeOf<Outer>();
  expectTypeOf<ComponentProps<typeof Configured>>().toEqualTypeOf<Outer>();
  expectTypeOf<ComponentProps<typeof Empty>>().toEqualTypeOf<Outer>();
  // @ts-expect-error
  withLoading({ delay: '1s' });
  // @ts-expect-error It consumes `loading`, so the component would never get it.
  withLoading((_: { loading: boolean }) => null);
  // @ts-expect-error
  withError((_: { error: Error }) => null);
});

test("a fallback component's props are needed from the caller", () => {
  const hocs = [withSuspense({ fallback: Bones }), withDelay({ fallback: Bones })];
  for (const Wrapped of hocs.map((hoc) => hoc(Card))) {
    expectTypeOf<ComponentProps<typeof Wrapped>>().toEqualTypeOf<{ title: string; rows: number }>();
  }
  const Wrapped = withLoading({ fallback: Bones })(Card);
  // @ts-expect-error
  void (<Wrapped title="" />);
  // @ts-expect-error
  withSuspense({ fallback: 3 });
  // @ts-expect-error
  withDelay({ delay: 'soon' });
});

test('the sample of withSuspense is an element, or props that fit', () => {
  const fitting = [
    withSuspense({ sample: { title: 'Sample' } })(Card),
    withSuspense({ sample: <Bones rows={2} /> })(Card),
    withSuspense(Card, { sample: { title: 'Sample' } }),
    compose(withErrorBoundary, withSuspense({ sample: { title: 'Sample' } }))(Card),
  ];
  expectTypeOf<ComponentProps<(typeof fitting)[number]>>().toEqualTypeOf<{ title: string }>();
  // @ts-expect-error
  withSuspense({ sample: { title: 1 } })(Card);
  // @ts-expect-error
  withSuspense({ sample: { titel: 'Sample' } })(Card);
});

test('an error fallback gets an unknown error, and a retry', () => {
  const Sorry = (_: ErrorProps & { contact: string }) => null;
  const Wrapped = compose(
    withErrorBoundary({ fallback: Sorry, resetKeys: (props: { id: number }) => [props.id] }),
    withSuspense,
    withDelay,
  )(Card);
  expectTypeOf<ComponentProps<typeof Wrapped>>().toEqualTypeOf<{
    title: string;
    contact: string;
    id: number;
  }>();
  withErrorBoundary({
    fallback: ({ error, retry }) => {
      expectTypeOf(error).toBeUnknown();
      expectTypeOf(retry).toEqualTypeOf<() => void>();
      return null;
    },
    onError: (error) => expectTypeOf(error).toBeUnknown(),
  })(Card);
  // @ts-expect-error Anything can be thrown.
  withErrorBoundary({ fallback: (_: { error: Error }) => null })(Card);
  // @ts-expect-error
  withError({ fallback: (_: { error: Error }) => null })(Card);
});

test('withPlaceholder injects its two signals', () => {
  const Photo = (_: { src: string; loaded: () => void; failed: (error: unknown) => void }) => null;
  const [Bare, Configured] = [
    withPlaceholder(Photo),
    pipe(withPlaceholder({ fallback: Bones }))(Photo),
  ];
  expectTypeOf<ComponentProps<typeof Bare>>().toEqualTypeOf<{ src: string }>();
  expectTypeOf<ComponentProps<typeof Configured>>().toEqualTypeOf<{ src: string; rows: number }>();
  // @ts-expect-error
  compose(withPlaceholder)((_: { loaded: boolean }) => null);
});

test('withX(Component, options) has the type of withX(options)(Component)', () => {
  type WithRows = { title: string; rows: number };
  const Sorry = (_: ErrorProps & { rows: number; retrying?: boolean }) => null;
  const same = [
    withDelay(Card, { fallback: Bones }),
    withSuspense(Card, { fallback: Bones }),
    withErrorBoundary(Card, { resetKeys: (props: { rows: number }) => [props.rows] }),
    withPlaceholder(Card, { errorFallback: (_: ErrorProps & { rows: number }) => null }),
  ];
  expectTypeOf<ComponentProps<(typeof same)[number]>>().toEqualTypeOf<WithRows>();
  const [Loading, Failing] = [
    withLoading(Card, { fallback: Bones }),
    withError(Card, { fallback: Sorry }),
  ];
  expectTypeOf<ComponentProps<typeof Loading>>().toEqualTypeOf<{
    title: string;
    rows: number;
    loading?: boolean;
    isLoading?: boolean;
  }>();
  void (<Failing title="" rows={1} error="x" />);
  // @ts-expect-error
  void (<Failing title="" error="x" />);
  expectTypeOf(
    withLoading(
      Object.assign((_: WithRows) => null, { gap: 1 }),
      { fallback: 'Wait' },
    ).gap,
  ).toBeNumber();
  withErrorBoundary(Card, { fallback: ({ error }) => void expectTypeOf(error).toBeUnknown() });
  // @ts-expect-error
  withLoading(Card, { dealy: 1 });
  // @ts-expect-error
  withLoading(Card, 'Wait');
  // @ts-expect-error It consumes `loading`.
  withLoading((_: { loading: boolean }) => null, { delay: 0 });

  const List = withLoading(<Item,>(_: { items: Item[]; pick: (item: Item) => void }) => null, {
    delay: 0,
  });
  void (<List items={[1]} pick={(item) => expectTypeOf(item).toBeNumber()} loading />);
});
