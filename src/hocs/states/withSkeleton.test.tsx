import {
  ApolloClient,
  ApolloLink,
  gql,
  InMemoryCache,
  type TypedDocumentNode,
} from '@apollo/client';
import { ApolloProvider } from '@apollo/client/react';
import { act, render, screen } from '@testing-library/react';
import {
  createRef,
  forwardRef,
  StrictMode,
  useEffect,
  useState,
  type FC,
  type ReactNode,
} from 'react';
import { from, NEVER } from 'rxjs';
import { beforeEach, describe, expect, test, vi } from 'vitest';
import { takeConsole } from '../../../tools/testing/quietConsole.ts';
import { advance, fakeTimers, painted, serverRender } from '../../../tools/testing/react.tsx';
import { withMutation, withQuery } from '../../apollo/index';
import * as lib from '../../index';
import { useIsSample } from '../../waits/skeleton/useIsSample';
import { withSkeleton } from './withSkeleton';

const Field = forwardRef<HTMLInputElement, { name: string }>(function Field({ name }, ref) {
  const [first] = useState(name);
  return <input ref={ref} defaultValue={first} data-sample={useIsSample()} />;
});
const Waiting = withSkeleton({ sample: { name: 'sample' } })(Field);

const input = () => document.querySelector('input')!;
const state = () => ({
  value: input().value,
  isSample: input().dataset.sample === 'true',
  drawn: !!input().closest('[inert]'),
  visible: input().checkVisibility({ visibilityProperty: true }),
});
const UNSEEN = { value: 'sample', isSample: true, drawn: true, visible: false };
const SKELETON = { ...UNSEEN, visible: true };
const REAL = { value: 'real', isSample: false, drawn: false, visible: true };

const actPainted = () => act(painted);

beforeEach(fakeTimers);

test('takes its room at once, shows after the delay, stays its minimum time, and keeps no sample', async () => {
  const ref = createRef<HTMLInputElement>();
  const { rerender, container } = render(<Waiting name="real" ref={ref} loading />, {
    wrapper: StrictMode,
  });
  const place = input().getBoundingClientRect().toJSON();
  expect([state(), screen.queryByRole('progressbar'), ref.current]).toEqual([UNSEEN, null, null]);
  await advance(200);
  expect(state()).toEqual(SKELETON);
  expect(screen.getByRole('progressbar', { name: 'Loading' })).toBeVisible();
  rerender(<Waiting name="real" ref={ref} />);
  await advance(299);
  expect(state()).toEqual(SKELETON);
  expect(screen.getByRole('status')).toHaveTextContent('Loading');
  await advance(1);
  expect([state(), ref.current, container.firstChild]).toEqual([REAL, input(), input()]);
  expect(input().getBoundingClientRect().toJSON()).toEqual(place);
});

test('a short wait never shows it, and during a reload the content stays for the delay', async () => {
  const { rerender } = render(<Waiting name="real" loading />);
  await advance(150);
  rerender(<Waiting name="real" />);
  expect(state()).toEqual(REAL);
  rerender(<Waiting name="real" loading />);
  await advance(199);
  expect(state()).toEqual(REAL);
  await advance(1);
  expect(state()).toEqual(SKELETON);
});

test('with keepMounted, only the first wait is a skeleton', async () => {
  const Kept = withSkeleton({
    sample: { name: 'sample' },
    keepMounted: true,
    delay: 0,
    minDuration: 0,
  })(Field);
  const { rerender } = render(<Kept name="real" loading />);
  expect(state()).toEqual(SKELETON);
  rerender(<Kept name="real" />);
  input().value = 'typed';
  rerender(<Kept name="real" loading />);
  rerender(<Kept name="real" />);
  expect(input().value).toBe('typed');
});

test('a provider can ask for the spinner', async () => {
  render(
    <lib.MeanwhileProvider skeletons={false} delay={0}>
      <Waiting name="real" loading />
    </lib.MeanwhileProvider>,
  );
  expect([input(), screen.getByRole('progressbar').className]).toEqual([
    null,
    expect.stringContaining('ring'),
  ]);
});

test('rows are valid in server HTML, hidden by CSS for the delay, and hydrate', async () => {
  const Rows = withSkeleton({ sample: { name: 'sample' }, as: 'tbody' })(
    ({ name }: { name: string }) => (
      <tr>
        <td>
          <Field name={name} />
        </td>
      </tr>
    ),
  );
  const app = (loading: boolean) => (
    <table>
      <Rows name="real" loading={loading} />
    </table>
  );
  const { container, hydrate, update } = serverRender(app(true));
  const [reveal] = container.querySelector('tbody')!.getAnimations();
  reveal!.pause();
  reveal!.currentTime = 199;
  expect(state()).toEqual(UNSEEN);
  const sample = input();
  await hydrate();
  reveal!.finish();
  await actPainted();
  expect([state(), input()]).toEqual([SKELETON, sample]);
  update(app(false));
  await advance(300);
  expect(state()).toEqual(REAL);
  expect(container.querySelectorAll('table > tbody')).toHaveLength(1);
});

test('says what it needs when it has no sample', () => {
  expect(() => Reflect.apply(withSkeleton, undefined, [Field])).toThrow(/withSkeleton\(\{ sample/);
});

function apollo(answer: Promise<string>, asked = () => {}) {
  const link = new ApolloLink(() => {
    asked();
    return from(answer.then((name) => ({ data: { name } })));
  });
  const client = new ApolloClient({
    cache: new InMemoryCache(),
    link,
    devtools: { enabled: false },
  });
  return ({ children }: { children: ReactNode }) => (
    <lib.AnalyticsProvider track={asked}>
      <ApolloProvider client={client}>{children}</ApolloProvider>
    </lib.AnalyticsProvider>
  );
}
const query: TypedDocumentNode<{ name: string }, Record<string, never>> = gql('{ name }');

const sample = 'sample';
const sources: Record<string, (answer: Promise<string>) => ReactNode> = {
  withData: (answer) => element(lib.withData('name', { load: () => answer, sample })(Field)),
  withSubscription: (answer) =>
    element(lib.withSubscription('name', { subscribe: () => from(answer), sample })(Field)),
  withAsync: (answer) =>
    element(
      lib.withAsync(
        'name',
        function useSource() {
          return lib.usePromise(answer);
        },
        { sample },
      )(Field),
    ),
  withPromise(answer) {
    const Live = lib.withPromise('name', { sample })(Field);
    return <Live name={answer} />;
  },
  Promised(answer) {
    const Live = lib.Promised(Field, { sample: { name: sample } });
    return <Live promise={answer.then((name) => ({ name }))} />;
  },
  withQuery: () =>
    element(withQuery('data', query, { props: (data) => data, sample: { name: sample } })(Field)),
  passStates: (answer) =>
    element(
      lib.compose(
        lib.withData('name', { load: () => answer, passStates: true }),
        withSkeleton({ sample: { name: sample } }),
        lib.withError,
      )(Field),
    ),
};
const element = (Component: FC) => <Component />;

describe.each(Object.entries(sources))('the sample of %s', (_, make) => {
  async function start() {
    const answer = Promise.withResolvers<string>();
    render(make(answer.promise), { wrapper: apollo(answer.promise) });
    expect(state()).toEqual(UNSEEN);
    await advance(200);
    expect(state()).toEqual(SKELETON);
    return answer;
  }

  test('gives way to the data', async () => {
    (await start()).resolve('real');
    await advance(100);
    await advance(300);
    expect(state()).toEqual(REAL);
  });

  test('stays as it is for its minimum time, and gives way to an error', async () => {
    (await start()).reject(new Error('Sample failure'));
    await advance(100);
    expect(state()).toEqual(SKELETON);
    await advance(300);
    expect([input(), screen.getByRole('alert').textContent]).toEqual([
      null,
      expect.stringContaining('Sample failure'),
    ]);
  });
});

test('beside passStates, a sample is not dropped in silence', () => {
  lib.withData('name', { load: () => 'real', passStates: true, sample });
  expect(takeConsole()).toEqual([expect.stringMatching(/no use for sample.*withSkeleton/)]);
});

const inner: Record<string, (send: () => void) => FC> = {
  withData: (send) => lib.withData('value', { load: send })(() => 'shown'),
  withSubscription: (send) =>
    lib.withSubscription('value', { subscribe: () => (send(), NEVER) })(() => 'shown'),
  withAsync: (send) =>
    lib.withAsync('value', function useSource() {
      useEffect(() => {
        send();
      }, []);
      return {};
    })(() => 'shown'),
  withQuery: () => withQuery('value', query)(() => 'shown'),
  withMutation: () =>
    withMutation(
      'save',
      gql('mutation { name }'),
    )(function Saving({ save }: { save: () => Promise<unknown> }) {
      useEffect(() => void save(), [save]);
      return null;
    }),
  withTracking: () => lib.withTracking('inner')(() => 'shown'),
  withAnalytics: () => lib.withAnalytics(() => 'shown'),
  withVisibilityTracking: () => lib.withVisibilityTracking(() => <p>shown</p>),
  withLogger: (send) => lib.withLogger({ log: send })(() => 'shown'),
};

test.each(Object.entries(inner))('%s sends nothing from inside a sample', async (_, make) => {
  const send = vi.fn();
  const Outer = withSkeleton({ sample: {}, delay: 0, minDuration: 0 })(make(send));
  const wrapper = apollo(new Promise(() => {}), send);
  const settle = async () => {
    await actPainted();
    await actPainted();
    await advance(1000);
  };
  const first = render(<Outer loading />, { wrapper });
  await settle();
  first.unmount();
  await advance();
  expect(send).not.toHaveBeenCalled();
  render(<Outer />, { wrapper });
  await settle();
  expect(send).toHaveBeenCalled();
});

test('inside a sample, a data HOC draws its own sample at once, under the one name', () => {
  const Nested = lib.withData('name', { load: () => 'real', sample })(Field);
  const Outer = withSkeleton({ sample: {}, delay: 0 })(Nested);
  render(<Outer loading />);
  expect(state()).toEqual(SKELETON);
  expect(document.querySelectorAll('[role=progressbar]')).toHaveLength(1);
});
