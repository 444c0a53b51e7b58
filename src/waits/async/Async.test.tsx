// What `Async` adds to the states that src/hocs/data/sources.test.tsx checks for every data library.
import { QueryClient, useQueries } from '@tanstack/react-query';
import { fireEvent, render, screen } from '@testing-library/react';
import { StrictMode, type FC } from 'react';
import { renderToString } from 'react-dom/server';
import { beforeEach, describe, expect, test, vi } from 'vitest';
import { takeConsole } from '../../../tools/testing/quietConsole.ts';
import { advance, fakeTimers, isReact, serverRender } from '../../../tools/testing/react.tsx';
import {
  Async,
  AuthProvider,
  MeanwhileProvider,
  useData,
  useIsSample,
  withAsync,
  withData,
  type AsyncSource,
} from '../../index';

type User = { name: string; address: { city: string } };
const ada: User = { name: 'Ada', address: { city: 'Oslo' } };
const pending = { data: undefined as User[] | undefined, loading: true };
const instant = { delay: 0, minDuration: 0 };

const spinner = () => screen.queryByRole('progressbar');
const skeleton = () => document.querySelector('[data-skeleton=auto]');
const names = (users: User[]) => users.map(({ name }) => <p key={name}>{name}</p>);

beforeEach(fakeTimers);

test('a quick answer shows nothing first, and a slow one a spinner for its minimum time', async () => {
  function Page({ ms }: { ms: number }) {
    const users = useData({
      key: ms,
      load: () => new Promise<User[]>((done) => setTimeout(done, ms, [ada])),
    });
    return <Async source={users}>{names}</Async>;
  }
  const { container, rerender } = render(<Page ms={100} />, { wrapper: StrictMode });
  await advance(99);
  expect(container).toBeEmptyDOMElement();
  await advance(1);
  expect(container.innerHTML).toBe('<p>Ada</p>');
  rerender(<Page ms={250} />);
  await advance(200);
  await advance(299);
  expect(spinner()).toBeVisible();
  await advance(1);
  expect(container.innerHTML).toBe('<p>Ada</p>');
});

describe('several sources', () => {
  function mount(ids: string[]) {
    const client = new QueryClient({ defaultOptions: { queries: { retry: false } } });
    const requests: Record<string, PromiseWithResolvers<string>> = {};
    const ask = vi.fn((id: string) => (requests[id] = Promise.withResolvers()).promise);
    function Page() {
      const all = useQueries(
        { queries: ids.map((id) => ({ queryKey: [id], queryFn: () => ask(id) })) },
        client,
      );
      return (
        <Async source={all} {...instant} empty="None">
          {(words) => <p>{words.join()}</p>}
        </Async>
      );
    }
    render(<Page />);
    return { requests, ask };
  }

  test('are one wait, a failure shows at once, and the retry asks only for what failed', async () => {
    const { requests, ask } = mount(['a', 'b', 'c']);
    expect(screen.getAllByRole('progressbar')).toHaveLength(1);
    requests.a!.resolve('A');
    requests.b!.reject(new Error('No b'));
    await advance(10);
    expect([screen.getByRole('alert').textContent, spinner()]).toEqual([
      expect.stringContaining('No b'),
      null,
    ]);
    ask.mockClear();
    fireEvent.click(screen.getByRole('button'));
    await advance(10);
    expect([ask.mock.calls, screen.queryByRole('alert')]).toEqual([[['b']], null]);
    requests.b!.resolve('B');
    await advance(10);
    expect(spinner()).toBeVisible();
    requests.c!.resolve('C');
    await advance(10);
    expect(screen.getByText('A,B,C')).toBeVisible();
  });

  test('none at all are empty', () => {
    mount([]);
    expect(screen.getByText('None')).toBeVisible();
  });

  test.each<[AsyncSource[], string]>([
    [[{ loading: true }, { loading: false }], 'spinner'],
    [[{ data: 1 }, { loading: false }], 'idle'],
    [[{ data: 1, error: 'Old' }, { data: 2 }], '1,2 error'],
    [[{ data: 1, error: 'Old' }, { loading: true }], 'spinner'],
  ])('%j show: %s, also under withAsync', (sources, expected) => {
    const options = {
      ...instant,
      idleFallback: 'idle',
      errorFallback: ' error',
      fallback: 'spinner',
    };
    const Wrapped = withAsync(
      'all',
      () => sources,
      options,
    )(({ all }: { all: unknown[] }) => all.join());
    const inPlace = (
      <Async source={sources} {...options}>
        {(all) => all.join()}
      </Async>
    );
    const texts = [inPlace, <Wrapped key="hoc" />].map((one) => render(one).container.textContent);
    expect(texts).toEqual([expected, expected]);
  });
});

describe('a sample', () => {
  const City = ({ user }: { user: User }) => <p>{user.address.city}</p>;

  test('needs only the fields that are read, holds its room at once, and leaves no state behind', async () => {
    const Field = ({ name }: { name: string }) => (
      <input defaultValue={name} data-sample={useIsSample()} />
    );
    const page = (source: typeof pending) => (
      <Async source={source} sample={[{ name: 'Sample' }]}>
        {([user]) => <Field name={user!.name} />}
      </Async>
    );
    const { container, rerender } = render(page(pending));
    const height = container.offsetHeight;
    expect(document.querySelector('[data-sample=true]')).not.toBeVisible();
    await advance(200);
    expect(skeleton()!.firstElementChild).toBeVisible();
    rerender(page({ data: [ada], loading: false }));
    await advance(300);
    expect([screen.getByRole<HTMLInputElement>('textbox').value, container.offsetHeight]).toEqual([
      'Ada',
      height,
    ]);
  });

  test.each([
    ['the function', (users: User[]) => users[0]!.address.city.trim()],
    ['a component', (users: User[]) => <City user={users[0]!} />],
  ])('on which %s throws gives way to the spinner, with a warning', (_, view) => {
    // React 18 reports what a boundary has caught to the window too.
    const ignore = (event: Event) => event.preventDefault();
    addEventListener('error', ignore);
    const sample = _ === 'a component' ? [] : [{ name: 'Sample' }];
    const page = (source: typeof pending) => (
      <Async source={source} sample={sample} {...instant}>
        {view}
      </Async>
    );
    const { container, rerender } = render(page(pending));
    removeEventListener('error', ignore);
    expect([skeleton(), !!spinner()]).toEqual([null, true]);
    expect(takeConsole()).toContainEqual(
      expect.stringMatching(/the sample threw .*(city|address)/),
    );
    rerender(page({ data: [ada], loading: false }));
    expect(container).toHaveTextContent('Oslo');
  });

  test.runIf(isReact('19'))(
    'on which a component throws does not fail the page on the server',
    () => {
      const html = renderToString(
        <main>
          <Async source={pending} sample={[{}]}>
            {([user]) => <City user={user!} />}
          </Async>
        </main>,
      );
      expect(html).toContain('<main>');
    },
  );

  test("has the provider's texts, and hydrates from server HTML", async () => {
    const page = (source: typeof pending) => (
      <MeanwhileProvider texts={{ loading: 'Lädt' }}>
        <Async source={source} sample={[{ name: 'Sample' }]} as="section" className="own">
          {names}
        </Async>
      </MeanwhileProvider>
    );
    const { container, hydrate, update } = serverRender(page(pending));
    const section = container.querySelector('.own')!;
    expect(section).not.toBeVisible();
    section.getAnimations()[0]!.finish();
    await hydrate();
    expect([section.textContent, spinner()!.ariaLabel]).toEqual(['Sample', 'Lädt']);
    update(page({ data: [ada], loading: false }));
    await advance(300);
    expect([
      section.getAttribute('class'),
      section.hasAttribute('inert'),
      section.textContent,
    ]).toEqual(['own', false, 'Ada']);
  });
});

describe('empty', () => {
  const ways = {
    Async: (source: AsyncSource, options: object) => (
      <Async source={source} {...instant} {...options}>
        {(data) => JSON.stringify(data)}
      </Async>
    ),
    withAsync: (source: AsyncSource, options: object) => {
      const key = JSON.stringify(options);
      const Wrapped = (made[key] ??= withAsync(
        'data',
        (props: { source: AsyncSource }) => props.source,
        { ...instant, ...options },
      )(({ data }: { data: unknown }) => JSON.stringify(data)));
      return <Wrapped source={source} />;
    },
  };
  const made: Record<string, FC<{ source: AsyncSource }>> = {};
  const noItems = (data: { items: [] }) => data.items.length === 0;

  describe.each(Object.entries(ways))('%s', (_, page) => {
    test.each<[AsyncSource[], object, string]>([
      [[{ data: [] }], {}, '[]'],
      [[{ data: [] }], { empty: 'None' }, 'None'],
      [[{ data: [] }], { empty: null }, ''],
      [[{ data: [0] }], { empty: 'None' }, '[0]'],
      [[{ data: { items: [] } }], { empty: 'Nothing', isEmpty: noItems }, 'Nothing'],
      [[{ data: [], loading: true }], { empty: 'None' }, 'spinner'],
      [
        [
          { loading: true, requestKey: 1 },
          { data: [], requestKey: 1 },
          { data: [], requestKey: 1, loading: true },
        ],
        { empty: 'None' },
        'None',
      ],
      [
        [
          { data: [], requestKey: 1 },
          { data: [], requestKey: 2, loading: true },
        ],
        { empty: 'None' },
        'spinner',
      ],
    ])('%j with %j shows %j', (sources, options, expected) => {
      const { container, rerender } = render(null);
      for (const source of sources) rerender(page(source, options));
      expect(spinner() ? 'spinner' : container.textContent).toBe(expected);
    });
  });

  test('is an option of withData too', async () => {
    const List = withData('users', { load: (): User[] => [], empty: 'None' })(
      ({ users }: { users: User[] }) => names(users),
    );
    render(<List />);
    await advance();
    expect(screen.getByText('None')).toBeVisible();
  });
});

test('`as` is one element, with its attributes, through every state', () => {
  const onClick = vi.fn();
  const page = (source: AsyncSource) => (
    <Async
      source={source}
      {...instant}
      as="ul"
      className="own"
      aria-label="Users"
      onClick={onClick}
      empty="None"
    >
      {() => <li>Ada</li>}
    </Async>
  );
  const { rerender } = render(page({ loading: true }));
  const list = screen.getByRole('list', { name: 'Users' });
  for (const source of [{ loading: true }, { error: 'No' }, { data: [] }, { data: [ada] }]) {
    rerender(page(source));
    expect([
      list.isConnected,
      list.className,
      [...list.children].map(({ tagName }) => tagName),
    ]).toEqual([true, 'own', ['LI']]);
  }
  fireEvent.click(list);
  expect([onClick.mock.calls.length, list.getAttributeNames().toSorted()]).toEqual([
    1,
    ['aria-label', 'class'],
  ]);
});

test('what it keeps for one user is not shown to the next', () => {
  const page = (id: number, source: AsyncSource) => (
    <AuthProvider user={{ id }}>
      <Async source={source} keepMounted="live">
        {String}
      </Async>
    </AuthProvider>
  );
  const { container, rerender } = render(page(1, { data: 'Secret', requestKey: 'me' }));
  rerender(page(1, { loading: true, requestKey: 'me' }));
  expect(container).toHaveTextContent('Secret');
  rerender(page(2, { loading: true, requestKey: 'me' }));
  expect(container).toBeEmptyDOMElement();
});

test('an attribute with no element to take it gets a warning', () => {
  render(
    <Async source={{ data: 1 }} {...{ className: 'own' }}>
      {String}
    </Async>,
  );
  expect(takeConsole()).toEqual([expect.stringMatching(/no prop `className`.*set `as`/)]);
});
