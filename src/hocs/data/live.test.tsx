// A search field inside what its own text reloads.
import {
  ApolloClient,
  ApolloLink,
  gql,
  InMemoryCache,
  type TypedDocumentNode,
} from '@apollo/client';
import { ApolloProvider } from '@apollo/client/react';
import { QueryClient, QueryClientProvider, useQuery } from '@tanstack/react-query';
import { act, fireEvent, render, screen } from '@testing-library/react';
import { StrictMode, useState, type ComponentType } from 'react';
import { createMemoryRouter, RouterProvider } from 'react-router';
import { from } from 'rxjs';
import { beforeEach, describe, expect, test } from 'vitest';
import { NoteRoute } from '../../../stories/guides/snippets/sessions.tsx';
import { takeConsole } from '../../../tools/testing/quietConsole.ts';
import { advance, fakeTimers, isReact } from '../../../tools/testing/react.tsx';
import { withQuery } from '../../apollo/withQuery';
import {
  compose,
  PendingButton,
  useData,
  withAsync,
  withData,
  withError,
  withLoading,
} from '../../index';

type Props = { text: string; onText: (text: string) => void };
type Options = { keepMounted?: boolean | 'live' };

const Search = ({ text, onText, found }: Props & { found: string }) => (
  <>
    <input value={text} onChange={({ target }) => onText(target.value)} />
    <p data-testid="found">{found.toUpperCase()}</p>
  </>
);

let latency = 150;
const load = (text: string) =>
  new Promise<string>((resolve, reject) =>
    setTimeout(
      () => (text.includes('!') ? reject(new Error('Down')) : resolve(`of ${text}`)),
      latency,
    ),
  );
const key = ({ text }: Props) => text;
const FOUND: TypedDocumentNode<{ found: string }, { text: string }> = gql(
  'query Found($text: String!) { found(text: $text) }',
);

const searches: Record<string, (options: Options) => ComponentType<Props>> = {
  withData: (options) => withData('found', { key, load, ...options })(Search),
  'TanStack Query': (options) =>
    withAsync(
      'found',
      function useFound({ text }: Props) {
        return useQuery({ queryKey: [text], queryFn: () => load(text), retry: false });
      },
      options,
    )(Search),
  withQuery: (options) =>
    withQuery('data', FOUND, {
      variables: ({ text }: Props) => ({ text }),
      props: (data) => data,
      ...options,
    })(Search),
  passStates: (options) =>
    compose(
      withData('found', {
        key,
        load,
        passStates: true,
        ...(options.keepMounted === 'live' && options),
      }),
      withLoading(options),
      withError,
    )(Search),
  withLoading(options) {
    const Waiting = withLoading(options)(Search);
    return function Own(props) {
      const { data, loading } = useData({ key: props.text, load });
      return <Waiting {...props} loading={loading} found={data!} />;
    };
  },
};

async function mount(Live: ComponentType<Props>) {
  const apollo = new ApolloClient({
    cache: new InMemoryCache(),
    link: new ApolloLink(({ variables }) =>
      from(load(variables.text).then((found) => ({ data: { found } }))),
    ),
    devtools: { enabled: false },
  });
  function Page() {
    const [text, setText] = useState('');
    return (
      <>
        <textarea
          aria-label="Outside"
          value={text}
          onChange={({ target }) => setText(target.value)}
        />
        <Live text={text} onText={setText} />
      </>
    );
  }
  render(
    <QueryClientProvider client={new QueryClient()}>
      <ApolloProvider client={apollo}>
        <Page />
      </ApolloProvider>
    </QueryClientProvider>,
    { wrapper: StrictMode },
  );
  await settle();
}

const field = () => document.querySelector('input')!;
const found = () => screen.getByTestId('found').textContent;

async function settle() {
  for (let step = 0; step < 4; step++) await advance(400);
}

async function type(text: string, into: HTMLInputElement | HTMLTextAreaElement = field()) {
  into.focus();
  for (const letter of text) {
    fireEvent.input(into, { target: { value: into.value + letter } });
    await advance(100);
  }
}

beforeEach(() => {
  fakeTimers();
  latency = 150;
});

describe.each(Object.entries(searches))('%s', (name, make) => {
  test.each([150, 700])(
    "with keepMounted: 'live' and %i ms answers, every key counts",
    async (ms) => {
      await mount(make({ keepMounted: 'live' }));
      latency = ms;
      const before = field();
      await type('london');
      expect([field(), document.activeElement, field().value, found()]).toEqual([
        before,
        before,
        'london',
        'OF ',
      ]);
      expect(field().closest('[aria-busy=true]')).not.toBeNull();
      const { x, y, width, height } = screen.getByRole('progressbar').getBoundingClientRect();
      const under = document.elementFromPoint(x + width / 2, y + height / 2);
      expect(under?.closest('.meanwhile-covered > div + div')).toBeNull();
      await settle();
      expect([field(), found(), screen.queryByRole('progressbar')]).toEqual([
        before,
        'OF LONDON',
        null,
      ]);
      expect(field().closest('[aria-busy]')).toBeNull();
    },
  );

  test.skipIf(name === 'withLoading')('a search that fails leaves the field in use', async () => {
    await mount(make({ keepMounted: 'live' }));
    const before = field();
    await type('a!');
    await settle();
    expect([field(), field().value]).toEqual([before, 'a!']);
    expect(screen.getByRole('alert')).toMatchTextContent('Down');
    fireEvent.input(field(), { target: { value: 'ab' } });
    await settle();
    expect([field(), found(), screen.queryByRole('alert')]).toEqual([before, 'OF AB', null]);
  });

  test.each([undefined, true])(
    'with keepMounted: %s, one warning names the option',
    async (keepMounted) => {
      await mount(make({ keepMounted }));
      await type('outside', screen.getByLabelText('Outside'));
      await settle();
      expect(takeConsole()).toEqual([]);
      await type('lo');
      expect(takeConsole()).toEqual([expect.stringContaining("keepMounted: 'live'")]);
    },
  );
});

test('the warning also comes where the field is removed at once', () => {
  const Form = withLoading({ delay: 0 })(() => <input />);
  const { rerender } = render(<Form />);
  field().focus();
  rerender(<Form loading />);
  expect(takeConsole()).toEqual([expect.stringContaining("keepMounted: 'live'")]);
});

test.runIf(isReact('19.2'))(
  "by the guide's recipe, a draft outlives a loader that runs again",
  async () => {
    let version = 0;
    const router = createMemoryRouter([
      {
        path: '/',
        Component: NoteRoute,
        HydrateFallback: () => null,
        loader: () => ({ note: load(`${++version}`) }),
      },
    ]);
    render(<RouterProvider router={router} />);
    await settle();
    await type(' draft');
    latency = 700;
    await act(() => router.revalidate());
    await type(' more');
    await settle();
    expect([field().value, field().defaultValue]).toEqual(['of 1 draft more', 'of 2']);
  },
);

test('a component under withData asks for a reload, and stays through it and its failure', async () => {
  const answers = ['one', '!', 'two'];
  const reloads = new Set<unknown>();
  const List = withData('found', {
    load: () => load(answers.shift()!),
    props: (text, _, { reload }) => ({ text, reload }),
  })(({ text, reload }: { text: string; reload: () => void }) => {
    reloads.add(reload);
    return <input type="button" value={text} onClick={reload} />;
  });
  render(<List />, { wrapper: StrictMode });
  await settle();
  const before = field();
  latency = 700;
  const seen = [];
  for (const _ of [1, 2]) {
    fireEvent.click(field());
    await settle();
    seen.push([field() === before, field().value, !!screen.queryByRole('alert')]);
  }
  expect(seen).toEqual([
    [true, 'of one', true],
    [true, 'of two', false],
  ]);
  expect(reloads.size).toBe(1);
});

test('a button that returns the reload waits for the new data', async () => {
  let version = 0;
  const List = withData('found', {
    load: () => load(`${++version}`),
    props: (text, _, { reload }) => ({ text, reload }),
  })(({ text, reload }: { text: string; reload: () => Promise<void> }) => (
    <PendingButton onClick={reload}>{text}</PendingButton>
  ));
  render(<List />, { wrapper: StrictMode });
  await settle();
  const button = screen.getByRole('button');
  fireEvent.click(button);
  await advance(100);
  expect([button.textContent, button.ariaDisabled]).toEqual(['of 1', 'true']);
  await advance(60);
  expect([button.textContent, button.ariaDisabled]).toEqual(['of 2', null]);
});
