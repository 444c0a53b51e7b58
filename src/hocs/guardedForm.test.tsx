// Random days in the life of a form behind a guard and a data HOC.
import { QueryClient, useQuery } from '@tanstack/react-query';
import { act, fireEvent, render, screen } from '@testing-library/react';
import * as fc from 'fast-check';
import {
  Profiler,
  StrictMode,
  useEffect,
  useRef,
  useState,
  type ComponentType,
  type ReactNode,
} from 'react';
import useSWR, { SWRConfig } from 'swr';
import { expect, test, vi } from 'vitest';
import { advance } from '../../tools/testing/react.tsx';
import {
  AuthProvider,
  compose,
  useData,
  withAsync,
  withAuth,
  withData,
  withError,
  withLoading,
} from '../index';
import { Activity } from './core/Activity';

type User = { id: number; role: string };
type Props = { page: number; user: User };
/** The server answers for whoever is signed in. */
type Load = (page: number) => Promise<string>;

/** Each gives the chain. `offer` takes the function that refreshes in the background. */
const chains: Record<string, (load: Load, offer: (refresh: () => unknown) => void) => unknown[]> = {
  withData: (load) => [
    withAuth('admin'),
    withData('record', { key: ({ page }: Props) => page, load }),
  ],
  "withData with keepMounted: 'live'": (load) => [
    withAuth('admin'),
    withData('record', { key: ({ page }: Props) => page, load, keepMounted: 'live' }),
  ],
  'useData outside the guard, with passStates': (load, offer) => [
    withAsync(
      'record',
      function useRecord({ page }: Props) {
        const state = useData({ key: page, load });
        offer(state.retry);
        return state;
      },
      { passStates: true },
    ),
    withAuth('admin'),
    withLoading,
    withError,
  ],
  'TanStack Query': (load, offer) => {
    const client = new QueryClient({ defaultOptions: { queries: { retry: false } } });
    function useRecord({ page, user }: Props) {
      const result = useQuery({ queryKey: [user.id, page], queryFn: () => load(page) }, client);
      offer(result.refetch);
      return result;
    }
    return [withAuth('admin'), withAsync('record', useRecord)];
  },
  'SWR, with keepMounted': (load, offer) => {
    function useRecord({ page, user }: Props) {
      const result = useSWR([user.id, page], () => load(page));
      offer(result.mutate);
      return result;
    }
    return [withAuth('admin'), withAsync('record', useRecord, { keepMounted: true })];
  },
};

const events = fc.array(
  fc.constantFrom(
    ...([
      'answer',
      'answer',
      'answer',
      'type',
      'type',
      'wait',
      'wait',
      'fail',
      'refresh',
      'refresh',
      'retry',
      'key',
      'hide or show',
    ] as const),
    ...([
      'check',
      'check without user',
      'check fails',
      'check passes',
      'check passes',
      'check passes',
      'role',
      'other user',
      'sign out',
      'sign out',
      'check while signed out',
    ] as const),
  ),
  { maxLength: 40, size: 'max' },
);

type FormProps = { record: string; page: number; onPage: (page: number) => void; isModal: boolean };

/** One field holds a draft. The other is controlled from outside the chain, by the very key that loads it. */
function Form({ record, page, onPage, isModal }: FormProps) {
  const [draft, setDraft] = useState('');
  const dialog = useRef<HTMLDialogElement>(null);
  useEffect(() => dialog.current?.showModal(), []);
  const fields = (
    <>
      {/* It takes the focus when the dialog opens. */}
      <a href="#help">Help</a>
      <input data-record={record} value={draft} onChange={({ target }) => setDraft(target.value)} />
      <input name="page" value={page} onChange={({ target }) => onPage(Number(target.value))} />
    </>
  );
  return isModal ? <dialog ref={dialog}>{fields}</dialog> : fields;
}
const field = () => document.querySelector('input');
const pageField = () => document.querySelector<HTMLInputElement>('[name=page]');
const signInField = () => document.querySelector('textarea');
const write = (into: Element, value: string) => fireEvent.input(into, { target: { value } });
const isVisible = () => !!field()?.checkVisibility();
const MaybeHidden = Activity ?? (({ children }: { children: ReactNode }) => children);

test.each(Object.entries(chains))(
  '%s: nothing forbidden shows, and nothing typed is lost',
  { timeout: 60_000 },
  async (name, makeChain) => {
    const isLive = name.includes('live');
    vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout', 'requestAnimationFrame', 'Date'] });
    const survivals = { draft: 0, code: 0 };
    const property = fc.asyncProperty(events, fc.boolean(), async (sequence, isModal) => {
      const world = {
        id: 1,
        role: 'admin',
        known: true,
        loading: false,
        error: '',
        page: 1,
        hidden: false,
      };
      const requests: (PromiseWithResolvers<string> & { record: string })[] = [];
      function load(page: number) {
        requests.push({
          record: `user ${world.id}, page ${page}`,
          ...Promise.withResolvers<string>(),
        });
        return requests.at(-1)!.promise;
      }
      let refresh = (): unknown => undefined;
      const hocs = makeChain(load, (next) => (refresh = next));
      const Page = (
        compose(...(hocs as [])) as (Inner: unknown) => ComponentType<Omit<FormProps, 'record'>>
      )(Form);
      // Behind no guard, and loaded for whoever the server last knew.
      let owner = 'user 1';
      const Cart = withData('cart', { load: () => owner })(({ cart }: { cart: string }) => (
        <data value={cart} />
      ));

      const leaks: string[] = [];
      function inspect() {
        if ((document.querySelector('data')?.value ?? owner) !== owner)
          leaks.push('cart of another user');
        if (world.known && signInField()?.checkVisibility()) leaks.push('sign-in form for a user');
        if (!isVisible()) return;
        if (!world.known || world.role !== 'admin' || world.error) leaks.push('forbidden');
        if (!field()!.dataset.record!.startsWith(`user ${world.id},`))
          leaks.push('data of another user');
        if (field()!.value && field()!.value !== `text of ${world.id}`)
          leaks.push('text of another user');
      }
      // Without `Activity`, what hidden content adds is hidden in a microtask, which is before any paint.
      const inspectSoon = () => queueMicrotask(() => queueMicrotask(inspect));
      const swr = { provider: () => new Map(), shouldRetryOnError: false };
      const app = ({ id, role, known, loading, error, page, hidden } = world) => (
        <SWRConfig value={swr}>
          <StrictMode>
            <Profiler id="" onRender={Activity ? inspect : inspectSoon}>
              <AuthProvider
                user={known ? { id, role } : null}
                loading={loading}
                error={error}
                signedOut={<textarea />}
              >
                <Cart />
                <MaybeHidden mode={hidden ? 'hidden' : 'visible'}>
                  <Page page={page} onPage={(next) => (world.page = next)} isModal={isModal} />
                </MaybeHidden>
              </AuthProvider>
            </Profiler>
          </StrictMode>
        </SWRConfig>
      );
      const { rerender, unmount } = render(app());

      // Text is owed once it is typed into the form of the current key.
      let owed = false;
      let isCodeOwed = false;
      const settled = { known: true, loading: false, error: '' };
      async function play(event: (typeof sequence)[number]) {
        if (event === 'answer')
          requests.splice(0).forEach(({ resolve, record }) => resolve(record));
        if (event === 'fail') requests.splice(0).forEach(({ reject }) => reject('Down'));
        if (event === 'refresh' && field()) act(() => void refresh());
        if (event === 'retry')
          screen.queryAllByRole('button').forEach((button) => fireEvent.click(button));
        if (
          event === 'type' &&
          isVisible() &&
          field()!.dataset.record!.endsWith(`page ${world.page}`) &&
          !document.querySelector('[data-state=dimmed]')
        ) {
          write(field()!, `text of ${world.id}`);
          owed = true;
        }
        if (event === 'type' && signInField()?.checkVisibility()) {
          write(signInField()!, 'code');
          isCodeOwed = true;
        }
        if (event === 'key' && isLive && isVisible())
          write(pageField()!, `${Number(pageField()!.value) + 1}`);
        else if (event === 'key') world.page++;
        if (event === 'check while signed out' && owner === 'nobody')
          world.loading = !world.loading;
        if (event === 'hide or show') world.hidden = !!Activity && !world.hidden;
        if (event === 'check') Object.assign(world, { loading: true, error: '' });
        if (event === 'check without user')
          Object.assign(world, { known: false, loading: true, error: '' });
        if (event === 'check fails') Object.assign(world, { loading: false, error: 'Down' });
        if (event === 'check passes') Object.assign(world, settled);
        if (event === 'role')
          Object.assign(world, { known: true, role: world.role === 'admin' ? 'viewer' : 'admin' });
        if (event === 'other user') Object.assign(world, { known: true, id: (world.id % 3) + 1 });
        if (event === 'sign out') Object.assign(world, settled, { known: false });
        if (/role|other user|sign out/.test(event) || (event === 'key' && !isLive)) owed = false;
        if (world.known) [owner, isCodeOwed] = [`user ${world.id}`, false];
        else if (!world.loading && !world.error) owner = 'nobody';
        rerender(app());
        await advance(1);
        await advance(event === 'wait' ? 400 : 1);
        inspect();
        expect(leaks).toEqual([]);
        expect(!owed || field()?.value === `text of ${world.id}`, 'the text is there').toBe(true);
        expect(!isCodeOwed || signInField()?.value === 'code', 'the code is there').toBe(true);
        expect(
          !isLive || !isVisible() || pageField()!.value === `${world.page}`,
          'the controlled field follows',
        ).toBe(true);
        const modal = document.querySelector(':modal');
        expect(
          world.hidden || !!modal === (isModal && isVisible()),
          'only a dialog in view holds the page',
        ).toBe(true);
        survivals.draft += Number(owed && event !== 'type');
        survivals.code += Number(isCodeOwed && event !== 'type');
      }

      try {
        await advance(1);
        for (const event of ['answer', 'type', ...sequence] as const) await play(event);
        // However the day went, the form comes back.
        Object.assign(world, { role: 'admin', hidden: false });
        for (const event of [
          'check passes',
          'wait',
          'answer',
          'wait',
          'retry',
          'answer',
          'wait',
        ] as const)
          await play(event);
        expect(isVisible()).toBe(true);
      } finally {
        unmount();
      }
    });
    await fc.assert(property, { seed: 1, numRuns: 70 });
    expect(survivals.draft).toBeGreaterThan(200);
    expect(survivals.code).toBeGreaterThan(20);
  },
);
