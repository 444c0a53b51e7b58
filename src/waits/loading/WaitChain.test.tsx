// Waits that follow one another in one place look like one.
import { render, screen } from '@testing-library/react';
import { lazy, StrictMode, useEffect, useState, type FC, type ReactNode } from 'react';
import { beforeEach, describe, expect, test } from 'vitest';
import { allowRealEvents, fakeClock, listen, pass } from '../../../tools/testing/react.tsx';
import {
  Async,
  AsyncBoundary,
  Authorized,
  AuthProvider,
  compose,
  LoadingGate,
  useData,
  withData,
} from '../../index';

const after = (ms: number) => () => new Promise<true>((resolve) => setTimeout(resolve, ms, true));

function Takes({ ms, children = 'Done' }: { ms: number; children?: ReactNode }) {
  return <Async source={useData({ load: after(ms) })}>{() => children}</Async>;
}

/** What shows, each time that it changes: `_` is a blank. */
async function film(container: HTMLElement, ms: number, step = 10): Promise<string> {
  const frames: string[] = [];
  for (let time = 0; time <= ms; time += step) {
    const frame =
      (screen.queryAllByRole('progressbar').length > 0 ? '*' : '') + container.textContent || '_';
    if (!frames.at(-1)?.endsWith(`:${frame}`)) frames.push(`${time}:${frame}`);
    await pass(step, step);
  }
  return frames.join(' ');
}

const filmOf = (page: ReactNode, ms = 1600, step?: number) =>
  film(render(page, { wrapper: StrictMode }).container, ms, step);

describe('on a fake clock', () => {
  beforeEach(fakeClock);

  test('two chained withData show one spinner, and are heard as one', async () => {
    const heard = listen();
    const Page = compose(
      withData('a', { load: after(600) }),
      withData('b', { load: after(600) }),
    )(() => 'Done');
    expect(await filmOf(<Page />)).toBe('0:_ 200:* 1200:Done');
    expect(heard).toEqual(['Loading', 'Finished loading']);
  });

  test('short waits add up, and the minimum time is served once', async () => {
    expect(
      await filmOf(
        <Takes ms={150}>
          <div>
            <Takes ms={100}>
              <Takes ms={20} />
            </Takes>
          </div>
        </Takes>,
      ),
    ).toBe('0:_ 200:* 520:Done');
  });

  test('short waits that stay short together show nothing', async () => {
    expect(
      await filmOf(
        <Takes ms={80}>
          <Takes ms={80} />
        </Takes>,
      ),
    ).toBe('0:_ 160:Done');
  });

  test('the chain as a whole becomes slow, and stays so', async () => {
    const page = (
      <Takes ms={6000}>
        <Takes ms={6000}>
          <Takes ms={3000} />
        </Takes>
      </Takes>
    );
    expect(await filmOf(page, 16_000, 200)).toBe(
      '0:_ 200:* 10000:*Taking longer than usual… 15000:Done',
    );
  });

  function Swap({ at, first, second }: { at: number; first: ReactNode; second: ReactNode }) {
    const [isLater, setLater] = useState(false);
    useEffect(() => {
      const timer = setTimeout(setLater, at, true);
      return () => clearTimeout(timer);
    }, [at]);
    return isLater ? second : first;
  }

  test('a wait that replaces another continues it', async () => {
    expect(
      await filmOf(
        <Swap
          at={600}
          first={<LoadingGate loading />}
          second={
            <main>
              <Takes ms={100} />
            </main>
          }
        />,
      ),
    ).toBe('0:_ 200:* 700:Done');
  });

  const unrelated = {
    'beside one that ends': {
      first: (
        <>
          <LoadingGate loading />
          {null}
        </>
      ),
      second: (
        <>
          <LoadingGate loading={false} />
          <Takes ms={100} />
        </>
      ),
    },
    'elsewhere, as another is removed': {
      first: (
        <>
          <aside>
            <LoadingGate loading />
          </aside>
          <main />
        </>
      ),
      second: (
        <>
          <aside />
          <main>
            <Takes ms={100} />
          </main>
        </>
      ),
    },
    'on the next page': {
      first: (
        <aside>
          <LoadingGate loading />
        </aside>
      ),
      second: (
        <main>
          <Takes ms={100} />
        </main>
      ),
    },
  };
  test.each(Object.entries(unrelated))(
    'a quick wait that starts %s shows nothing',
    async (_, { first, second }) => {
      expect(await filmOf(<Swap at={600} first={first} second={second} />)).toBe(
        '0:_ 200:* 600:_ 700:Done',
      );
    },
  );

  test('a quick wait that starts later in the content shows nothing', async () => {
    const page = (
      <Takes ms={600}>
        <Swap at={10} first="Page" second={<Takes ms={100} />} />
      </Takes>
    );
    expect(await filmOf(page)).toBe('0:_ 200:* 600:Page 610:_ 710:Done');
  });

  test('a wait that continued another has the usual delay the next time', async () => {
    const Reloads = () => {
      const [step, setStep] = useState(0);
      useEffect(() => {
        const timer = setTimeout(setStep, 100, Math.min(step + 1, 3));
        return () => clearTimeout(timer);
      }, [step]);
      return <LoadingGate loading={step % 2 === 0}>Done</LoadingGate>;
    };
    expect(
      await filmOf(
        <Takes ms={600}>
          <Reloads />
        </Takes>,
      ),
    ).toBe('0:_ 200:* 700:Done');
  });

  test('a wait in a sample hands nothing on', async () => {
    const Page = () => (
      <Async source={useData({ load: after(50) })} sample as="div">
        {() => <Takes ms={50} />}
      </Async>
    );
    expect(await filmOf(<Page />)).toBe('0:_ 100:Done');
  });
});

// React times Suspense by the real clock.
test.each([
  ['its own boundary', (page: ReactNode) => <AsyncBoundary>{page}</AsyncBoundary>],
  ['the outer boundary', (page: ReactNode) => page],
])(
  'code, the session, more code under %s and then data leave no frame blank',
  async (_, around) => {
    allowRealEvents();
    const late = (Component: FC) => lazy(() => after(450)().then(() => ({ default: Component })));
    const Page = late(() => <Takes ms={300} />);
    const App = late(() => {
      const { data, loading } = useData({ load: after(450) });
      return (
        <AuthProvider user={data && { id: 1 }} loading={loading}>
          <main>
            <Authorized>{around(<Page />)}</Authorized>
          </main>
        </AuthProvider>
      );
    });
    const { container } = render(
      <AsyncBoundary>
        <App />
      </AsyncBoundary>,
      { wrapper: StrictMode },
    );
    let frames = '';
    while (!screen.queryByText('Done')) {
      frames += [...container.querySelectorAll('[role=progressbar]')].filter((one) =>
        one.checkVisibility(),
      ).length;
      await new Promise((resolve) => requestAnimationFrame(resolve));
    }
    expect(frames).toMatch(/^0+1+$/);
  },
);
