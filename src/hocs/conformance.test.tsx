// The contract that every HOC keeps.
import { ApolloClient, ApolloLink, gql, InMemoryCache } from '@apollo/client';
import { ApolloProvider } from '@apollo/client/react';
import emotion from '@emotion/styled';
import { styled as stitches } from '@stitches/react';
import { render, screen } from '@testing-library/react';
import {
  Component,
  createRef,
  forwardRef,
  isValidElement,
  lazy,
  memo,
  StrictMode,
  Suspense,
  type ComponentType,
  type ReactNode,
} from 'react';
import { Observable } from 'rxjs';
import { styled } from 'styled-components';
import { beforeEach, describe, expect, test, vi } from 'vitest';
import { takeConsole } from '../../tools/testing/quietConsole.ts';
import { advance, fakeTimers, serverRender } from '../../tools/testing/react.tsx';
import { chainsIn, Observed } from '../../tools/testing/chains.tsx';
import * as apollo from '../apollo/index';
import * as lib from '../index';

type Loose = ComponentType<Record<string, unknown>>;
interface Case {
  /** What the export is called with, to give a HOC. Without it, the export is used bare. */
  args?: unknown[];
  /** For a bare HOC that also takes options: some that it understands. */
  options?: object;
  /** The last of `args` is an object of options. */
  endsInOptions?: true;
  /** It keeps somebody out, so it throws where others warn. */
  guard?: true;
  /** The display name around `Inner`, where it is not `name(Inner)`. */
  named?: string;
  /** Elements that its job needs. */
  adds?: string[];
  /** It never renders the component that it wraps. */
  replaces?: true;
}

const open = new Set<object>();
const ticks = new Observable((observer) => {
  open.add(observer);
  observer.next(1);
  return () => void open.delete(observer);
});

const client = new ApolloClient({
  cache: new InMemoryCache(),
  link: ApolloLink.empty(),
  devtools: { enabled: false },
});
const query = gql('{ value }');
client.writeQuery({ query, data: { value: 1 } });

const cases: Record<string, Case> = {
  branch: { args: [() => true, lib.pure, lib.pure] },
  compose: { args: [lib.withTheme, lib.pure], named: 'withTheme(pure(Inner))' },
  createHoc: {
    args: ['createHoc', (_: object, inner: lib.Render) => inner(), {}],
    endsInOptions: true,
  },
  defaultProps: { args: [{ value: 1 }] },
  lifecycle: { args: [{ componentDidMount() {} }] },
  mapProps: { args: [(props: object) => ({ ...props })] },
  pipe: { args: [lib.withTheme, lib.pure], named: 'pure(withTheme(Inner))' },
  Promised: { options: { delay: 0 } },
  pure: {},
  renameProp: { args: ['from', 'to'] },
  renderComponent: { args: [() => null], replaces: true },
  renderIf: { args: [() => true] },
  renderNothing: { replaces: true },
  withAnalytics: { options: { category: 'a' } },
  withAsync: { args: ['value', () => ({ data: 1 }), { passStates: true }], endsInOptions: true },
  withAuth: { options: { role: 'reader' }, guard: true },
  withData: { args: ['value', { load: () => 1 }], endsInOptions: true },
  withDelay: { options: { delay: 5 } },
  withError: { options: { fallback: null } },
  withErrorBoundary: { options: { fallback: null } },
  withHandlers: { args: [{ act: () => () => {} }] },
  withHook: { args: ['value', () => 1] },
  withLoading: { options: { delay: 0 } },
  withLogger: { options: { log: () => {} } },
  withMutation: { args: ['save', gql('mutation { save }'), {}], endsInOptions: true },
  withPending: { options: { delay: 0 } },
  withPermission: { args: ['read', {}], endsInOptions: true, guard: true },
  withPlaceholder: { options: { fallback: null }, adds: ['DIV'] },
  withPromise: { args: ['value', {}], endsInOptions: true },
  withProps: { args: [{ value: 1 }] },
  withPropsOnChange: { args: [['title'], () => ({ value: 1 })] },
  withQuery: { args: ['value', query, {}], endsInOptions: true },
  withSkeleton: { args: [{ sample: { title: 'sample' } }], endsInOptions: true },
  withState: { args: ['value', 'setValue', 1] },
  withStateHandlers: { args: [{ value: 1 }, { act: () => () => {} }] },
  withSubscription: { args: ['value', { subscribe: () => ticks }], endsInOptions: true },
  withSuspense: { options: { delay: 0 } },
  withTheme: { options: {} },
  withTracking: { args: ['inner'] },
  withVisibilityTracking: { options: { threshold: 1 } },
  withWindowSize: { options: { serverSize: { width: 1, height: 1 } } },
};

type Call<Result> = (...given: unknown[]) => Result;

/** Libraries that extend a component of their own by rendering what it renders, in its place. */
const extenders = {
  'styled-components': (tag: unknown) => styled(tag as 'button')({ color: 'rgb(1, 2, 3)' }),
  Emotion: (tag: unknown) => emotion(tag as 'button')({ color: 'rgb(1, 2, 3)' }),
  Stitches: (tag: unknown) => stitches(tag as 'button', { color: 'rgb(1, 2, 3)' }),
} as unknown as Record<string, Call<Loose>>;

beforeEach(() => void vi.spyOn(console, 'log').mockImplementation(() => {}));

const user = { role: 'reader', permissions: ['read'] };
const App = ({ children }: { children: ReactNode }) => (
  <StrictMode>
    <lib.AuthProvider user={user}>
      <lib.AnalyticsProvider track={() => {}}>
        <ApolloProvider client={client}>
          <Suspense>{children}</Suspense>
        </ApolloProvider>
      </lib.AnalyticsProvider>
    </lib.AuthProvider>
  </StrictMode>
);

type Props = { title?: string; children?: ReactNode };
/** `withPending` hands the children on in a fragment. */
const textOf = (children: ReactNode) =>
  (isValidElement<{ children: string[] }>(children)
    ? children.props.children[0]
    : children) as string;
const draw = ({ title, children }: Props) => (
  <input title={title} defaultValue={textOf(children)} />
);
const withRef = () =>
  forwardRef<HTMLInputElement, Props>(function Inner({ title, children }, ref) {
    return <input ref={ref} title={title} defaultValue={textOf(children)} />;
  });
const kinds = {
  function: () =>
    function Inner(props: Props) {
      return draw(props);
    },
  class: () =>
    class Inner extends Component<Props> {
      override render() {
        return draw(this.props);
      }
    },
  memo: () => memo(withRef()),
  forwardRef: withRef,
  lazy: () => lazy(async () => ({ default: withRef() })),
};

async function mount(element: ReactNode) {
  fakeTimers();
  const view = render(element, { wrapper: App });
  await advance();
  await advance(1000);
  return view;
}

const library = { ...lib, ...apollo };

const listed = Object.keys(cases);

test('every exported HOC of src/hocs and src/apollo is in this suite', () => {
  const notHocs = /^(use[A-Z]|[A-Z](?!romised$)|fetchJson$|getDisplayName$|themes$)|Svg$/;
  const files = Object.keys(
    import.meta.glob(['./*/*.{ts,tsx}', '../apollo/*.{ts,tsx}', '!**/*.test*']),
  );
  const exported = Object.keys(library).filter(
    (name) => !notHocs.test(name) && files.some((file) => file.includes(`/${name}.`)),
  );
  expect(listed).toEqual(expect.arrayContaining(exported));
  expect(exported).toContain('withQuery');
});

// A team's own HOC is tried bare. One that needs arguments fails here until it has a line above.
for (const name of Object.keys(library)) if (/^with[A-Z]/.test(name)) cases[name] ??= {};

describe.each(Object.entries(cases))('%s', (name, given) => {
  const { args, options, endsInOptions, guard, named, adds = [], replaces } = given;
  const exported: Call<Call<Loose> & Loose> = Reflect.get(library, name);
  const wrap: Call<Loose> = args ? exported(...args) : exported;

  test('in every state, the Chain view says what is on screen', async () => {
    const Wrapped = wrap(kinds.function());
    const page = (state?: lib.ForcedState) => (
      <Observed>
        <lib.ForceState state={state}>
          <Wrapped title="real" />
        </lib.ForceState>
      </Observed>
    );
    const { container, rerender } = await mount(page());
    const shows = (selector: string) =>
      [...container.querySelectorAll(selector)].some((one) =>
        one.checkVisibility({ visibilityProperty: true }),
      );
    for (const state of [
      undefined,
      'loading',
      'slow',
      'offline',
      'error',
      'empty',
      undefined,
    ] as const) {
      rerender(page(state));
      await advance(1000);
      const stop = chainsIn(container)
        .flat()
        .find((layer) => layer.stop)?.stop;
      expect([state, !stop]).toEqual([state, shows('input[title=real]') || (!!replaces && !stop)]);
      expect([state, stop?.reason === 'error']).toEqual([state, shows('[role=alert]')]);
      expect([state, /shows/.test(stop?.detail ?? '')]).toEqual([
        state,
        shows('[role=progressbar]'),
      ]);
    }
  });

  /** A guard throws, and any other HOC warns. */
  function expectRefusal(call: () => unknown, words: RegExp) {
    let thrown: string[] = [];
    try {
      call();
    } catch (error) {
      thrown = [String(error)];
    }
    const said = [expect.stringMatching(new RegExp(`${name} .*${words.source}`))];
    expect({ thrown, warned: takeConsole() }).toEqual(
      guard ? { thrown: said, warned: [] } : { thrown: [], warned: said },
    );
  }

  test('drops no argument or option in silence', () => {
    const Inner = kinds.function();
    const extra = /does not understand argument \d, "extra"/;
    expectRefusal(() => (options ? wrap(Inner, options, 'extra') : wrap(Inner, 'extra')), extra);
    // Every argument of these two is a HOC.
    if (args && !/compose|pipe/.test(name)) expectRefusal(() => exported(...args, 'extra'), extra);
    const unknown = /has no option `zzz`/;
    if (args && endsInOptions) {
      expectRefusal(
        () => exported(...args.with(-1, { ...(args.at(-1) as object), zzz: 1 })),
        unknown,
      );
    }
    if (!options) return;
    expectRefusal(() => wrap(Inner, { zzz: 1 }), unknown);
    for (const value of [5, true, Inner, <hr key="a" />, new Set(['admin'])]) {
      expectRefusal(() => wrap(Inner, value), /(no object of options|needs a role)/);
    }
    if (name === 'Promised') return;
    expectRefusal(() => exported({ zzz: 1 }), unknown);
    expectRefusal(() => exported(options, 'extra'), extra);
  });

  test('works through `map`, and as withX(Component, options) if it has a bare form', async () => {
    const Inner = kinds.function();
    const forms = [...[Inner, Inner].map(wrap), ...(options ? [wrap(Inner, options)] : [])];
    await mount(forms.map((Form, key) => <Form key={key} title="a" />));
    expect(screen.queryAllByTitle('a')).toHaveLength(replaces ? 0 : forms.length);
  });

  test.each(Object.entries(extenders))(
    'still runs when %s extends its result',
    async (_, extend) => {
      const Wrapped = wrap(extend('button'));
      const { render: own, type } = Wrapped as { render?: unknown; type?: object };
      const ran = vi.spyOn((own ? Wrapped : type) as { render: () => unknown }, 'render');
      const Extended = extend(Wrapped);
      await mount(<Extended title="a" />);
      expect(ran).toHaveBeenCalled();
      const input = screen.queryByTitle('a');
      expect(input && getComputedStyle(input).color).toBe(replaces ? null : 'rgb(1, 2, 3)');
      // The props that a HOC injects reach the element, and each library has its say on that.
      takeConsole();
    },
  );

  test.each(Object.entries(kinds))(
    'wraps a %s component, passes props on and forwards its ref',
    async (kind, make) => {
      const Wrapped = wrap(make());
      const ref = kind === 'function' ? undefined : createRef();
      await mount(
        <Wrapped title="passed" ref={ref}>
          child
        </Wrapped>,
      );
      const input = screen.queryByTitle<HTMLInputElement>('passed');
      expect(input?.value).toBe(replaces ? undefined : 'child');
      const got = ref?.current instanceof Component ? 'the instance' : ref?.current;
      expect(got).toBe(ref && (kind === 'class' && !replaces ? 'the instance' : input));
    },
  );

  test.each(Object.entries(kinds))(
    "copies a %s component's statics, not React's, and leaves it as it was",
    (_, make) => {
      const tag = Symbol('tag');
      const Inner = Object.assign(make(), {
        Part: draw,
        [tag]: 1,
        getDerivedStateFromProps: () => null,
      });
      const before = Object.getOwnPropertyDescriptors(Inner);
      const Wrapped = wrap(Inner);
      expect(Wrapped).toMatchObject({ Part: draw, [tag]: 1 });
      for (const key of ['getDerivedStateFromProps', '_payload', '_init', 'prototype']) {
        expect(Wrapped).not.toHaveProperty(key);
      }
      expect(Object.getOwnPropertyDescriptors(Inner)).toEqual(before);
    },
  );

  test('wraps a tag name, alone and in a chain', async () => {
    // Bare, `withAuth` takes a word for a role and `Promised` for the name of a prop.
    const direct = /withAuth|Promised/.test(name) ? [] : [wrap('output')];
    const [Chained, ref] = [lib.compose(wrap)('output') as Loose, createRef()];
    await mount(
      [Chained, ...direct].map((Form, key) => (
        <Form key={key} title="a" ref={key ? undefined : ref} />
      )),
    );
    const found = screen.queryAllByTitle('a');
    expect(found.map(({ tagName }) => tagName)).toEqual(
      replaces ? [] : [Chained, ...direct].map(() => 'OUTPUT'),
    );
    expect(ref.current).toBe(found[0] ?? null);
    for (const Form of direct)
      expect(Form.displayName).toBe((named ?? `${name}(Inner)`).replace('Inner', 'output'));
    // Injected props reach the element, and React names those that it does not know.
    expect(takeConsole().filter((line) => !/DOM|tag|attribute/.test(line))).toEqual([]);
  });

  test('is named after what it wraps', () => {
    for (const make of [kinds.function, kinds.class, kinds.memo, kinds.forwardRef]) {
      expect(wrap(make()).displayName).toBe(named ?? `${name}(Inner)`);
    }
  });

  test('adds no element that its job does not need, and keeps the component mounted', async () => {
    const Wrapped = wrap(kinds.function());
    const { container, rerender } = await mount(<Wrapped title="a" />);
    const others = [...container.children]
      .map(({ tagName }) => tagName)
      .filter((tag) => tag !== 'INPUT');
    expect(others).toEqual(adds);
    const input = screen.queryByTitle('a');
    rerender(<Wrapped title="b" />);
    expect(screen.queryByTitle('b')).toBe(input);
  });

  test('renders on the server, and hydrates without a mismatch', async () => {
    fakeTimers();
    const Wrapped = wrap(kinds.function());
    const { hydrate } = serverRender(
      <App>
        <Wrapped title="a" />
      </App>,
    );
    await hydrate();
    await advance(1000);
    expect(screen.queryAllByTitle('a')).toHaveLength(replaces ? 0 : 1);
    expect(takeConsole()).toEqual([]);
  });

  test.each([0, 250])(
    'leaves no timer, listener, observer or subscription when unmounted after %d ms',
    async (ms) => {
      fakeTimers();
      const [added, removed] = [
        vi.spyOn(window, 'addEventListener'),
        vi.spyOn(window, 'removeEventListener'),
      ];
      for (const { prototype } of [IntersectionObserver, MutationObserver]) {
        vi.spyOn(prototype, 'observe').mockImplementation(function (this: object) {
          open.add(this);
        });
        vi.spyOn(prototype, 'disconnect').mockImplementation(function (this: object) {
          open.delete(this);
        });
      }
      const Wrapped = wrap(kinds.function());
      const never = new Promise(() => {});
      const { unmount } = render(<Wrapped loading promise={never} />, { wrapper: App });
      await advance(ms);
      unmount();
      await advance();
      expect(vi.getTimerCount()).toBe(0);
      expect(open.size).toBe(0);
      const aborted = added.mock.calls.filter(([, , options]) => Object(options).signal?.aborted);
      expect(removed.mock.calls.length + aborted.length).toBe(added.mock.calls.length);
    },
  );

  test('says what to do when it gets no component', () => {
    expect(() => wrap(undefined)).toThrow(/needs a component.*got undefined \(check the import\)/);
    expect(() => wrap(<hr />)).toThrow(/write `List`, not `<List \/>`/);
  });
});
