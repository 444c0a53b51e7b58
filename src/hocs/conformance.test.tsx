// The contract that every HOC keeps.
import { ApolloClient, ApolloLink, gql, InMemoryCache } from '@apollo/client';
import { ApolloProvider } from '@apollo/client/react';
import { render, screen } from '@testing-library/react';
import {
  Component,
  createRef,
  forwardRef,
  lazy,
  memo,
  StrictMode,
  Suspense,
  version,
  type ComponentType,
  type ReactNode,
} from 'react';
import { Observable } from 'rxjs';
import { describe, expect, inject, test, vi } from 'vitest';
import { takeConsole } from '../../tools/testing/quietConsole.ts';
import { advance, fakeTimers, serverRender } from '../../tools/testing/react.tsx';
import * as apollo from '../apollo/index';
import * as lib from '../index';

type Loose = ComponentType<Record<string, unknown>>;
interface Case {
  hoc: unknown;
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
  branch: { hoc: lib.branch(() => true, lib.pure) },
  compose: { hoc: lib.compose(lib.withTheme, lib.pure), named: 'withTheme(pure(Inner))' },
  createHoc: { hoc: lib.createHoc('createHoc', (_props, renderInner) => renderInner()) },
  mapProps: { hoc: lib.mapProps((props) => ({ ...props })) },
  pipe: { hoc: lib.pipe(lib.withTheme, lib.pure), named: 'pure(withTheme(Inner))' },
  Promised: { hoc: lib.Promised },
  pure: { hoc: lib.pure },
  renameProp: { hoc: lib.renameProp('from', 'to') },
  renderComponent: { hoc: lib.renderComponent(() => null), replaces: true },
  renderIf: { hoc: lib.renderIf(() => true) },
  renderNothing: { hoc: lib.renderNothing, replaces: true },
  withAnalytics: { hoc: lib.withAnalytics },
  withAsync: { hoc: lib.withAsync('value', () => ({ data: 1 }), { passStates: true }) },
  withAuth: { hoc: lib.withAuth },
  withData: { hoc: lib.withData('value', { load: () => 1 }) },
  withDelay: { hoc: lib.withDelay },
  withError: { hoc: lib.withError },
  withErrorBoundary: { hoc: lib.withErrorBoundary },
  withHandlers: { hoc: lib.withHandlers({ act: () => () => {} }) },
  withHook: { hoc: lib.withHook('value', () => 1) },
  withLoading: { hoc: lib.withLoading },
  withLogger: { hoc: lib.withLogger({ log: () => {} }) },
  withMutation: { hoc: apollo.withMutation('save', gql('mutation { save }')) },
  withPermission: { hoc: lib.withPermission('read') },
  withPlaceholder: { hoc: lib.withPlaceholder({ fallback: null }), adds: ['DIV'] },
  withPromise: { hoc: lib.withPromise('value') },
  withProps: { hoc: lib.withProps({ value: 1 }) },
  withQuery: { hoc: apollo.withQuery('value', query) },
  withState: { hoc: lib.withState('value', 'setValue', 1) },
  withSubscription: { hoc: lib.withSubscription('value', { subscribe: () => ticks }) },
  withSuspense: { hoc: lib.withSuspense },
  withTheme: { hoc: lib.withTheme },
  withTracking: { hoc: lib.withTracking('inner') },
  withVisibilityTracking: { hoc: lib.withVisibilityTracking, adds: ['TEMPLATE', 'TEMPLATE'] },
  withWindowSize: { hoc: lib.withWindowSize },
};

const user = { permissions: ['read'] };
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
const draw = ({ title, children }: Props) => (
  <input title={title} defaultValue={children as string} />
);
const withRef = () =>
  forwardRef<HTMLInputElement, Props>(function Inner({ title, children }, ref) {
    return <input ref={ref} title={title} defaultValue={children as string} />;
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

test('runs on the React that its project names', () => {
  expect(version.split('.')[0]).toBe(inject('react'));
});

test('every exported HOC is in this suite', () => {
  const notHocs = /^(use[A-Z]|[A-Z](?!romised$)|fetchJson$|getDisplayName$|themes$)|Svg$/;
  const exported = Object.keys({ ...lib, ...apollo }).filter((name) => !notHocs.test(name));
  expect(Object.keys(cases).toSorted()).toEqual(exported.toSorted());
});

describe.each(Object.entries(cases))('%s', (name, { hoc, named, adds = [], replaces }) => {
  const wrap = hoc as (Inner: unknown) => Loose;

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
      expect(removed.mock.calls.length).toBe(added.mock.calls.length);
    },
  );

  test('says what to do when it gets no component', () => {
    expect(() => wrap(undefined)).toThrow(/needs a component.*got undefined \(check the import\)/);
    expect(() => wrap(<hr />)).toThrow(/write `List`, not `<List \/>`/);
  });
});
