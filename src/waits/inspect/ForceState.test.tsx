import { act, fireEvent, render, screen } from '@testing-library/react';
import { StrictMode, useEffect, type ReactNode } from 'react';
import { beforeEach, describe, expect, test, vi } from 'vitest';
import { takeConsole } from '../../../tools/testing/quietConsole.ts';
import { advance, fakeTimers } from '../../../tools/testing/react.tsx';
import {
  Async,
  AsyncBoundary,
  Authorized,
  AuthProvider,
  compose,
  ForceState,
  MeanwhileProvider,
  PageProgress,
  PendingButton,
  useAsync,
  withData,
  withError,
  withErrorBoundary,
  withLoading,
  withSuspense,
  type ForcedState,
} from '../../index';

const List = ({ names = ['Ada'] }: { names?: string[] }) => (
  <>
    <input />
    <p>{names.join() || 'No names'}</p>
  </>
);
const source = { data: ['Ada'] };
const list = (names: string[]) => <List names={names} />;
const load = () => ['Ada'];

/** Gives a function that forces a state, and says what shows then. */
async function mount(page: ReactNode) {
  const around = (state?: ForcedState) => (
    <StrictMode>
      <ForceState state={state}>
        <MeanwhileProvider delay={5000}>{page}</MeanwhileProvider>
      </ForceState>
    </StrictMode>
  );
  const { container, rerender } = render(around());
  await advance();
  return async (state?: ForcedState) => {
    await act(async () => rerender(around(state)));
    const text = container.innerText.replace(/\s+/g, ' ').replace('Try again', '').trim();
    return `${screen.queryByRole('progressbar') ? '* ' : ''}${text}`.trim();
  };
}

beforeEach(fakeTimers);

const Data = withData('names', { load })(List);
const Chain = compose(withData('names', { load, passStates: true }), withLoading, withError)(List);
const ByProps = compose(withLoading, withError)(List);
const Suspending = compose(withErrorBoundary, withSuspense)(List);
const guard = (
  <AuthProvider user={{ id: 1 }}>
    <Authorized>
      <List />
    </Authorized>
  </AuthProvider>
);

test.each<[string, { page: ReactNode; empty: string }]>([
  ['Async', { page: <Async source={source}>{list}</Async>, empty: 'No names' }],
  [
    'Async with empty',
    {
      page: (
        <Async source={source} empty="Nobody" isEmpty={() => false}>
          {list}
        </Async>
      ),
      empty: 'Nobody',
    },
  ],
  [
    'Async with several sources',
    {
      page: <Async source={[source, source]}>{([names]) => list(names)}</Async>,
      empty: 'No names',
    },
  ],
  [
    'AsyncBoundary',
    {
      page: (
        <AsyncBoundary>
          <List />
        </AsyncBoundary>
      ),
      empty: 'Ada',
    },
  ],
  ['withData', { page: <Data />, empty: 'No names' }],
  ['passStates', { page: <Chain />, empty: 'No names' }],
  ['withLoading and withError', { page: <ByProps />, empty: 'Ada' }],
  ['withErrorBoundary and withSuspense', { page: <Suspending />, empty: 'Ada' }],
  ['a guard', { page: guard, empty: 'Ada' }],
])('%s shows each state at once, and then its own again', async (_, { page, empty }) => {
  const force = await mount(page);
  const expected = {
    loading: '*',
    slow: '* Taking longer than usual…',
    offline: '* You are offline.',
    error: 'Something went wrong This is a sample error.',
    empty,
  };
  for (const [state, text] of Object.entries(expected)) {
    expect(await force(state as ForcedState)).toBe(text);
    expect(await force()).toBe('Ada');
  }
});

describe('what was typed stays', () => {
  const waiting: ForcedState[] = ['loading', 'slow', 'offline'];
  test.each<[string, { page: ReactNode; states: ForcedState[] }]>([
    [
      'under keepMounted',
      {
        page: (
          <Async source={source} keepMounted>
            {list}
          </Async>
        ),
        states: [...waiting, 'empty'],
      },
    ],
    [
      'in live content',
      {
        page: (
          <Async source={source} keepMounted="live">
            {list}
          </Async>
        ),
        states: [...waiting, 'error', 'empty'],
      },
    ],
    [
      'under Suspense',
      {
        page: (
          <AsyncBoundary>
            <List />
          </AsyncBoundary>
        ),
        states: waiting,
      },
    ],
    ['under a guard', { page: guard, states: [...waiting, 'error'] }],
  ])('%s', async (_, { page, states }) => {
    const force = await mount(page);
    fireEvent.change(screen.getByRole('textbox'), { target: { value: 'Typed' } });
    for (const state of [...states, undefined]) await force(state);
    expect(screen.getByRole('textbox')).toHaveValue('Typed');
  });
});

test('`empty` shows with no answer at all, and the real state comes back', async () => {
  const force = await mount(
    <Async source={{ error: 'Down' }} empty="Nobody">
      {() => null}
    </Async>,
  );
  expect([await force('empty'), await force()]).toEqual(['Nobody', 'Something went wrong Down']);
});

test('useAsync gets each state, and empty data that keeps its identity', async () => {
  const answer = {
    data: { total: 1, team: { names: ['Ada'] }, pages: [['Ada'], ['Ben']], since: new Date(0) },
  };
  const effect = vi.fn();
  function Select() {
    const { status, data, isShowing, waitReason } = useAsync(answer);
    useEffect(() => void effect(data), [data]);
    return [status, isShowing, waitReason].join();
  }
  const force = await mount(<Select />);
  expect([await force('offline'), await force('error'), await force('empty')]).toEqual([
    'loading,true,offline',
    'error,false,',
    'success,false,',
  ]);
  effect.mockClear();
  await force();
  await force('empty');
  const [first] = effect.mock.lastCall!;
  await force();
  await force('empty');
  expect(effect.mock.lastCall![0]).toBe(first);
  expect(first).toEqual({
    total: 1,
    team: { names: [] },
    pages: [[]],
    since: new Date(0),
  });
});

test('a button and the page bar wait too, and no tick follows', async () => {
  const force = await mount(
    <>
      <PendingButton showOutcome="success">Save</PendingButton>
      <PageProgress pending={false} />
    </>,
  );
  expect([await force('loading'), screen.getByRole('button').ariaDisabled]).toEqual([
    '* Save',
    'true',
  ]);
  expect([await force(), screen.getByRole('button').dataset.outcome]).toEqual(['Save', undefined]);
});

test('one inside another decides for its own part', async () => {
  const force = await mount(
    <ForceState>
      <Async source={source}>{list}</Async>
    </ForceState>,
  );
  expect(await force('error')).toBe('Ada');
});

test('an unknown state forces nothing, with a warning', async () => {
  const force = await mount(<Async source={source}>{list}</Async>);
  expect(await force('constructor' as never)).toBe('Ada');
  expect(takeConsole()).toEqual([expect.stringContaining('has no state "constructor"')]);
});
