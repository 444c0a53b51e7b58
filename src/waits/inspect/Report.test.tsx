// What the Chain view says of states that `ForceState` cannot bring about. hocs/conformance.test.tsx has the others.
import { render } from '@testing-library/react';
import type { ReactNode } from 'react';
import { beforeEach, expect, test } from 'vitest';
import { chainsIn, Observed } from '../../../tools/testing/chains.tsx';
import { advance, fakeTimers } from '../../../tools/testing/react.tsx';
import {
  Async,
  AsyncBoundary,
  AuthProvider,
  compose,
  withAsync,
  withAuth,
  withError,
  withLoading,
  withPermission,
  type AsyncSource,
  type AuthProviderProps,
} from '../../index';

beforeEach(fakeTimers);

/** Renders each page in turn. For each, what the Chain says, and after "|" what is on screen. */
async function compare(pages: ReactNode[], ms = 1000) {
  const { container, rerender } = render(null);
  const lines = [];
  for (const page of pages) {
    rerender(<Observed>{page}</Observed>);
    await advance(ms);
    await advance(ms);
    const said = chainsIn(container)
      .flat()
      .flatMap(({ stop, beside }) =>
        stop ? `stops: ${stop.reason}` : beside ? `also: ${beside.reason}` : [],
      );
    const spinner = container.querySelector('[role=progressbar]') ? '*' : '';
    lines.push(
      `${said[0] ?? 'runs'} | ${container.innerText.replace(/\s+/g, ' ').trim()}${spinner}`,
    );
  }
  return lines;
}

const Page = (_: { data?: unknown }) => <p>Page</p>;

test.each([
  ['withAuth', withAuth('admin')(Page)],
  ['withPermission', withPermission('write')(Page)],
])('%s, for each user', async (_, Guarded) => {
  const admin = { id: 1, role: 'admin', permissions: ['write'] };
  const sessions: AuthProviderProps[] = [
    { user: admin },
    { user: admin, loading: true },
    { user: admin, error: 'Down' },
    { user: { id: 2 } },
    { user: null },
  ];
  expect(
    await compare(
      sessions.map((session) => (
        <AuthProvider {...session} key="same">
          <Guarded />
        </AuthProvider>
      )),
    ),
  ).toEqual([
    'runs | Page',
    'runs | Page',
    'stops: error | Something went wrong Down',
    'stops: forbidden | You do not have access to this.',
    'stops: signed out | Sign in to see this.',
  ]);
});

const useGiven = ({ source }: { source: AsyncSource }) => source;
const options = { idleFallback: 'Choose' };
const ways = {
  Async: (props: { source: AsyncSource }) => (
    <Async {...props} {...options}>
      {() => <Page />}
    </Async>
  ),
  withAsync: withAsync('data', useGiven, options)(Page),
  passStates: compose(
    withAsync('data', useGiven, { ...options, passStates: true }),
    withLoading,
    withError,
  )(Page),
};

test.each(Object.entries(ways))(
  '%s, through a refresh that fails and a request for other data',
  async (_, Way) => {
    const sources = [
      { loading: false },
      { data: 1, requestKey: 1 },
      { data: 1, requestKey: 1, error: 'Down' },
      { data: 1, requestKey: 1 },
      { data: 1, requestKey: 2, loading: true },
    ];
    expect(await compare(sources.map((source) => <Way key="same" source={source} />))).toEqual([
      'stops: idle | Choose',
      'runs | Page',
      'also: error | Page Something went wrong Down',
      'runs | Page',
      'also: loading | Page*',
    ]);
  },
);

test('Async is empty, and too soon to show a wait', async () => {
  const pages = [{ loading: true }, { data: [] }].map((source) => (
    <Async key="same" source={source} empty="Nobody">
      {() => <Page />}
    </Async>
  ));
  expect(await compare(pages, 50)).toEqual(['stops: loading | ', 'stops: empty | Nobody']);
});

test('AsyncBoundary speaks for itself, and not for a wait inside it', async () => {
  const { container } = render(
    <Observed>
      <AsyncBoundary>
        <Async source={{ error: 'Down' }}>{() => null}</Async>
      </AsyncBoundary>
    </Observed>,
  );
  expect(chainsIn(container).map(([layer]) => [layer!.name, layer!.stop?.reason])).toEqual([
    ['AsyncBoundary', undefined],
    ['Async', 'error'],
  ]);
});
