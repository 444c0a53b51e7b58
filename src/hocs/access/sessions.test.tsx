// What a guarded page goes through as its session is checked again, fails, or becomes another user's.
import {
  QueryClient,
  QueryClientProvider,
  keepPreviousData,
  useQuery,
} from '@tanstack/react-query';
import { act, fireEvent, render, screen } from '@testing-library/react';
import MuiDialog from '@mui/material/Dialog';
import { Dialog } from 'radix-ui';
import {
  createRef,
  lazy,
  Profiler,
  StrictMode,
  Suspense,
  useEffect,
  useImperativeHandle,
  useRef,
  useState,
  type ComponentType,
  type ReactNode,
} from 'react';
import { createPortal } from 'react-dom';
import { beforeEach, describe, expect, test, vi } from 'vitest';
import { userEvent } from 'vitest/browser';
import { takeConsole } from '../../../tools/testing/quietConsole.ts';
import {
  advance,
  allowRealEvents,
  fakeTimers,
  isReact,
  painted,
  serverRender,
} from '../../../tools/testing/react.tsx';
import {
  AuthProvider,
  compose,
  LoadingGate,
  MeanwhileProvider,
  useAuth,
  useData,
  withAsync,
  withAuth,
  withData,
  withError,
  withLoading,
  withPermission,
  withState,
  type AuthProviderProps,
} from '../../index';

const ada = { id: 1, role: 'admin', permissions: ['write'] };
const ben = { ...ada, id: 2 };
const field = () => document.querySelector('input');
const type = () => fireEvent.input(field()!, { target: { value: 'typed' } });
const Form = withAuth('admin')(() => <input />);

/** `frames` has the text of every commit. */
function mount(session: AuthProviderProps, page: ReactNode | (() => ReactNode)) {
  const frames: string[] = [];
  const app = (auth: AuthProviderProps) => (
    <Profiler id="" onRender={() => frames.push(document.body.innerText)}>
      <AuthProvider {...auth}>{typeof page === 'function' ? page() : page}</AuthProvider>
    </Profiler>
  );
  const { container, rerender } = render(app(session), { wrapper: StrictMode });
  return { container, frames, set: (auth: AuthProviderProps) => rerender(app(auth)) };
}

beforeEach(fakeTimers);

test('a check of the same user changes nothing, however long it takes', async () => {
  const { container, set } = mount({ user: ada }, <Form />);
  type();
  field()!.focus();
  for (const ms of [30, 5000]) {
    set({ user: { ...ada }, loading: true });
    await advance(ms);
    expect([container.innerHTML, document.activeElement]).toEqual(['<input>', field()]);
    set({ user: { ...ada } });
  }
  expect(field()).toHaveValue('typed');
});

test.each<[string, AuthProviderProps]>([
  ['fails', { user: ada, error: 'Down' }],
  ['fails, and the app drops its user', { user: null, error: 'Down' }],
  ['makes the app drop its user', { user: null, loading: true }],
])('when a check %s, the page is hidden at once and keeps its state', async (_, doubt) => {
  const Nested = withPermission('write')(() => <input />);
  let addRoot = () => {};
  const Page = withAuth(function Page() {
    const [more, setMore] = useState(false);
    addRoot = () => setMore(true);
    return (
      <>
        secret {useAuth<typeof ada>().user!.id}
        <p style={{ display: 'flex' }}>
          <Nested />
          {createPortal(<b>secret portal</b>, document.body)}
        </p>
        {more && <i>secret more</i>}
      </>
    );
  });
  const { container, set } = mount({ user: ada }, <Page />);
  type();
  set(doubt);
  expect(document.body.innerText).not.toContain('secret');
  act(addRoot);
  await advance(200);
  expect(document.body.innerText).not.toContain('secret');
  expect(screen.getAllByRole(doubt.error ? 'alert' : 'progressbar')).toHaveLength(1);

  set({ user: ada, loading: true });
  await advance(200);
  expect(field()).not.toBeVisible();
  set({ user: ada });
  await advance(300);
  expect(field()).toBeVisible();
  expect(field()).toHaveValue('typed');
  expect(container.querySelector('p')).toHaveStyle({ display: 'flex' });
  expect(document.body.innerText).toMatch(/secret 1[^]*secret more[^]*secret portal/);
});

test.each<[string, AuthProviderProps]>([
  ['the role is withdrawn', { user: { ...ada, role: 'viewer' } }],
  ['the role is withdrawn during a check', { user: { ...ada, role: 'viewer' }, loading: true }],
  [
    'the role is withdrawn and the check fails',
    { user: { ...ada, role: 'viewer' }, error: 'Down' },
  ],
  ['the user signs out', { user: null }],
  ['another user is being checked', { user: ben, loading: true }],
])('when %s, the page is gone at once, with its state', (_, session) => {
  const { set } = mount({ user: ada }, <Form />);
  type();
  set(session);
  expect(field()).toBeNull();
  set({ user: ada });
  expect(field()).toHaveValue('');
});

const admin = (fields: object, rest?: object) => ({ user: { role: 'admin', ...fields }, ...rest });

test.each<[AuthProviderProps[], string]>([
  [[admin({ id: 1 }), admin({ id: 2 })], ''],
  [[admin({ id: 0 }), admin({ id: 1 })], ''],
  [[admin({ id: 1 }), { user: null, loading: true }, admin({ id: 2 })], ''],
  [[admin({ sub: 'a' }), admin({ sub: 'b' })], ''],
  [[admin({ email: 'a' }), admin({ email: 'b' })], ''],
  [[admin({ name: 'a' }), admin({ name: 'b' })], ''],
  [[admin({ _id: { n: 1 } }), admin({ _id: { n: 2 } })], ''],
  [[admin({ id: 1 }, { userId: 'a/1' }), admin({ id: 1 }, { userId: 'b/1' })], ''],
  [[admin({ login: 'a' }), admin({ login: 'a' }, { loading: true }), admin({ login: 'b' })], ''],
  [
    [admin({ login: 'a' }), admin({ login: 'a' }, { loading: true }), admin({ login: 'a' })],
    'typed',
  ],
  [[admin({ id: 1, email: 'a' }), admin({ id: '1', email: 'b' })], 'typed'],
])('the sessions %j leave %j in the field', ([first, ...rest], text) => {
  const { set } = mount(first!, <Form />);
  type();
  rest.forEach(set);
  expect(field()).toHaveValue(text);
  const hasId = ['id', 'sub', '_id'].some((name) => name in first!.user!);
  expect(takeConsole().join().includes('Pass `userId`')).toBe(!hasId);
});

test('a user whose id is nested, as with OpenID Connect, needs `userId`', () => {
  const session = (token: string) =>
    admin({ profile: { sub: 'a' }, token }, { loading: token === 'new' });
  mount(session('old'), null);
  expect(takeConsole()).toContainEqual(expect.stringContaining('Pass `userId`'));
  const { set } = mount({ ...session('old'), userId: 'a' }, <Form />);
  type();
  set({ ...session('new'), userId: 'a' });
  expect(field()).toHaveValue('typed');
});

test.each<[string, AuthProviderProps]>([
  ['signedOut', { user: null, signedOut: <input /> }],
  ['forbidden', { user: { ...ada, role: 'viewer' }, forbidden: <input /> }],
])(
  'the fallback %s stays through a check, and keeps its state if that fails',
  async (_, session) => {
    const { set } = mount(session, <Form />);
    type();
    field()!.focus();
    set({ ...session, loading: true });
    await advance(1000);
    expect([document.activeElement, screen.queryByRole('progressbar')]).toEqual([field(), null]);
    set({ ...session, error: 'Down' });
    expect(field()).not.toBeVisible();
    set({ ...session, loading: true });
    await advance(250);
    set(session);
    await advance(300);
    expect(field()).toBeVisible();
    expect(field()).toHaveValue('typed');
    set({ ...session, user: ada });
    expect(field()).toHaveValue('');
  },
);

test.each([false, true])(
  'the focus comes back with the page, unless the user has moved on: %s',
  async (movesOn) => {
    const { set } = mount(
      { user: ada },
      <>
        <Form />
        <textarea />
      </>,
    );
    const other = document.querySelector('textarea')!;
    field()!.focus();
    set({ user: ada, error: 'Down' });
    await painted();
    expect(field()).not.toHaveFocus();
    if (movesOn) other.focus();
    set({ user: ada });
    expect(movesOn ? other : field()).toHaveFocus();
  },
);

describe('a modal that is open when the check fails', () => {
  function Native({ onClose }: { onClose: () => void }) {
    const dialog = useRef<HTMLDialogElement>(null);
    useEffect(() => dialog.current!.showModal(), []);
    return (
      <dialog ref={dialog} onClose={onClose}>
        <input />
      </dialog>
    );
  }
  const Scripted = ({ onClose }: { onClose: () => void }) => (
    <Dialog.Root open onOpenChange={onClose}>
      <Dialog.Portal>
        <Dialog.Content aria-describedby={undefined}>
          <Dialog.Title>Sample</Dialog.Title>
          <input />
        </Dialog.Content>
      </Dialog.Portal>
    </Dialog.Root>
  );
  const Material = ({ onClose }: { onClose: () => void }) => (
    <MuiDialog open onClose={onClose}>
      <input />
    </MuiDialog>
  );

  test.each(Object.entries({ dialog: Native, Radix: Scripted, MUI: Material }))(
    '%s: leaves "Try again" in reach, and comes back with its text',
    async (name, Modal) => {
      vi.useRealTimers();
      const onClose = vi.fn();
      const Page = withAuth(Modal);
      function App() {
        const [error, setError] = useState('');
        return (
          <AuthProvider user={ada} error={error} retry={() => setError('')}>
            <button onClick={() => setError('Down')}>Fail</button>
            <Page onClose={onClose} />
          </AuthProvider>
        );
      }
      allowRealEvents();
      render(<App />);
      await expect.poll(field).toBeVisible();
      type();
      for (const _ of [1, 2]) {
        fireEvent.click(screen.getByText('Fail'));
        await expect.poll(field).not.toBeVisible();
        await userEvent.click(screen.getByText('Try again'));
        await expect.poll(field).toBeVisible();
      }
      expect(field()).toHaveValue('typed');
      expect(!!field()!.closest(':modal')).toBe(name === 'dialog');
      // Where its effects keep running, Radix takes that click for one outside, and asks to close.
      expect(onClose.mock.calls.length > 0).toBe(name === 'Radix' && !isReact('19.2'));
    },
  );
});

test('server HTML that is still to be hydrated outlives a render of providers whose props keep their identity', async () => {
  const chunk = Promise.withResolvers<{ default: () => string }>();
  const Text = () => 'From the server';
  const [session, texts] = [{ user: ada, signedOut: <b>Sign in</b> }, { retry: 'Again' }];
  const page = (Content: ComponentType) => (
    <Suspense fallback="Wait">
      <Content />
    </Suspense>
  );
  let content = page(Text);
  const again = createRef<() => void>();
  function App() {
    const [, setCount] = useState(0);
    useImperativeHandle(again, () => () => setCount(1));
    return (
      <MeanwhileProvider texts={texts}>
        <AuthProvider {...session}>{content}</AuthProvider>
      </MeanwhileProvider>
    );
  }
  const { container, hydrate } = serverRender(<App />);
  content = page(lazy(() => chunk.promise));
  await hydrate();
  act(again.current!);
  expect(container.textContent).toBe('From the server');
  await act(async () => chunk.resolve({ default: Text }));
});

let signedIn = 1;
const load = () => new Promise<string>((resolve) => setTimeout(resolve, 50, `mail of ${signedIn}`));
type Loose = ComponentType<Record<string, unknown>>;
const chain = (...hocs: unknown[]) => (compose(...(hocs as [])) as (Inner: unknown) => Loose)(Mail);
const Mail = ({ mail }: { mail?: string }) => `${mail} for ${useAuth<typeof ada>().user?.id}`;
const key = (props: { user: typeof ada }) => props.user.id;
function useMail({ user }: { user: typeof ada }) {
  return useQuery({ queryKey: [user.id], queryFn: load, placeholderData: keepPreviousData });
}
const Plain = chain(withAuth);

test.each<[string, ComponentType]>([
  ['a key', chain(withAuth, withData('mail', { key, load }))],
  ['no key', chain(withAuth, withData('mail', { load }))],
  ['keepMounted', chain(withAuth, withData('mail', { key, load, keepMounted: true }))],
  ['the data outside the guard', chain(withData('mail', { load }), withAuth)],
  ['no guard', chain(withData('mail', { load }))],
  [
    'passStates',
    chain(withData('mail', { load, passStates: true }), withLoading, withError, withAuth),
  ],
  [
    'state outside the guard',
    chain(
      withState('mail', 'set', () => `mail of ${signedIn}`),
      withAuth,
    ),
  ],
  ["TanStack Query's previous data", chain(withAuth, withAsync('mail', useMail))],
  [
    'the hook and a gate',
    function Parent() {
      const { data, loading } = useData({ load });
      return (
        <LoadingGate loading={loading}>
          <Plain mail={data} />
        </LoadingGate>
      );
    },
  ],
])("with %s, the next user never shares a frame with the last one's mail", async (_, Page) => {
  signedIn = 1;
  const client = new QueryClient();
  const { container, frames, set } = mount(
    { user: ada },
    <QueryClientProvider client={client}>
      <Page />
    </QueryClientProvider>,
  );
  await advance();
  await advance(100);
  expect(container.textContent).toBe('mail of 1 for 1');
  frames.length = 0;
  signedIn = 2;
  set({ user: ben });
  await advance();
  await advance(100);
  expect(frames.join()).not.toContain('mail of 1');
  expect(container.textContent).toBe('mail of 2 for 2');
});

test('signing in keeps a public form, and another user keeps what no HOC of ours holds', async () => {
  const Checkout = withData('basket', { load: () => 1 })(() => <input />);
  const { set } = mount(
    { user: null },
    <>
      <Checkout />
      <textarea />
    </>,
  );
  await advance();
  const plain = document.querySelector('textarea');
  type();
  set({ user: ada });
  expect(field()).toHaveValue('typed');
  set({ user: ben });
  await advance();
  expect(document.querySelector('textarea')).toBe(plain);
});

test.each([false, true, 'live'] as const)(
  'with keepMounted: %s, a sign-out drops what an unguarded HOC had, and it is loaded again',
  async (keepMounted) => {
    let who = 'Ada';
    const Cart = withData('cart', { load: async () => `cart of ${who}`, keepMounted })(
      ({ cart }: { cart: string }) => cart,
    );
    const { container, frames, set } = mount({ user: ada }, <Cart />);
    await advance();
    set({ user: null, loading: true });
    expect(container.textContent).toBe('cart of Ada');
    frames.length = 0;
    who = 'a guest';
    set({ user: null });
    await advance();
    expect([container.textContent, frames.join().includes('Ada')]).toEqual([
      'cart of a guest',
      false,
    ]);
    who = 'Ada';
    set({ user: ada });
    await advance();
    expect(container.textContent).toBe('cart of Ada');
  },
);
