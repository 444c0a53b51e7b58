import MuiDialog from '@mui/material/Dialog';
import MuiModal from '@mui/material/Modal';
import { act, render, screen } from '@testing-library/react';
import { Dialog } from 'radix-ui';
import { lazy, useState, type ComponentType, type ReactNode } from 'react';
import { Dialog as AriaDialog, Modal as AriaModal } from 'react-aria-components';
import { beforeEach, describe, expect, onTestFinished, test } from 'vitest';
import { takeConsole } from '../../../tools/testing/quietConsole.ts';
import { advance, fakeTimers } from '../../../tools/testing/react.tsx';
import {
  compose,
  LoadingGate,
  PendingButton,
  withData,
  withError,
  withErrorBoundary,
  withLoading,
  withSuspense,
} from '../../index';

const region = () => document.querySelector<HTMLElement>('[role=status][aria-live]');

beforeEach(() => {
  fakeTimers();
  region()?.remove();
});

type Work = () => Promise<string>;
const View = ({ text }: { text: string }) => text;
const pressable = (Button: ComponentType<{ work: Work }>) => (work: Work) => <Button work={work} />;

describe('the end of a wait', () => {
  const waits: Record<string, (work: Work) => ReactNode> = {
    withData(load) {
      const Live = withData('text', { load, errorFallback: 'No' })(View);
      return <Live />;
    },
    'passStates, with withError outside withLoading'(load) {
      const data = withData('text', { load, passStates: true });
      const Live = compose(data, withError({ fallback: 'No' }), withLoading)(View);
      return <Live />;
    },
    'passStates, with a component that shows its own error'(load) {
      const data = withData('text', { load, passStates: true });
      const Live = compose(data, withLoading)((_: { error?: unknown }) => 'Own');
      return <Live />;
    },
    'withSuspense in a boundary'(load) {
      const Lazy = lazy(() => load().then(() => ({ default: View })));
      const Live = compose(
        withErrorBoundary({ fallback: 'No' }),
        withSuspense({ delay: 200 }),
      )(Lazy);
      return <Live text="" />;
    },
    "a button's promise": pressable(({ work }) => <PendingButton onClick={work} />),
    'a button whose handler catches the failure, and tells of it': pressable(function Own({
      work,
    }) {
      const [problem, setProblem] = useState('');
      return (
        <>
          <PendingButton onClick={() => work().catch(() => setProblem('Not saved'))} />
          <p aria-live="polite">{problem}</p>
        </>
      );
    }),
  };

  async function hear(page: (work: Work) => ReactNode, outcome: 'resolve' | 'reject') {
    const swallow = (event: Event) => event.preventDefault();
    for (const type of ['error', 'unhandledrejection']) {
      addEventListener(type, swallow);
      onTestFinished(() => removeEventListener(type, swallow));
    }
    const work = Promise.withResolvers<string>();
    render(page(() => work.promise));
    await act(async () => screen.queryByRole('button')?.click());
    for (const ms of [200, 100, 400]) await advance(ms);
    const start = region()!.textContent;
    work[outcome]('Sample');
    await advance(500);
    // A rejection that nobody handles is reported in a task of its own.
    await new Promise((resolve) => requestAnimationFrame(resolve));
    takeConsole();
    return [start, region()!.textContent];
  }

  describe.each(Object.entries(waits))('%s', (_, page) => {
    test('is announced after a success', async () => {
      expect(await hear(page, 'resolve')).toEqual(['Loading', 'Finished loading']);
    });
    test('is not after a failure', async () => {
      expect(await hear(page, 'reject')).toEqual(['Loading', '']);
    });
  });

  test('is not announced where the outcome is unknown', async () => {
    const ByProp = pressable(function Own({ work }) {
      const [pending, setPending] = useState(false);
      const start = () => (setPending(true), void work().then(() => setPending(false)));
      return <PendingButton pending={pending} onClick={start} />;
    });
    expect(await hear(ByProp, 'resolve')).toEqual(['Loading', '']);
  });
});

const modals: Record<string, ComponentType<{ children: ReactNode }>> = {
  'a modal dialog element': ({ children }) => (
    <dialog ref={(dialog) => dialog?.showModal()}>{children}</dialog>
  ),
  "Radix's dialog": ({ children }) => (
    <Dialog.Root open>
      <Dialog.Portal>
        <Dialog.Content aria-describedby={undefined}>
          <Dialog.Title>Sample</Dialog.Title>
          {children}
        </Dialog.Content>
      </Dialog.Portal>
    </Dialog.Root>
  ),
  "MUI's dialog": ({ children }) => <MuiDialog open>{children}</MuiDialog>,
  "MUI's bare modal": ({ children }) => (
    <MuiModal open>
      <div>{children}</div>
    </MuiModal>
  ),
  "React Aria's modal": ({ children }) => (
    <AriaModal isOpen>
      <AriaDialog aria-label="Sample">{children}</AriaDialog>
    </AriaModal>
  ),
};

test.each(Object.entries(modals))('a wait is heard before, in and after %s', async (_, Modal) => {
  for (const Around of ['div', Modal, 'div'] as const) {
    const page = (loading: boolean) => (
      <Around>
        <LoadingGate loading={loading} delay={0} label="Saving" />
      </Around>
    );
    const { rerender, unmount } = render(page(false));
    await advance(500);
    rerender(page(true));
    await advance(100);
    expect(region()).toHaveTextContent('Saving');
    expect(region()!.closest('[aria-hidden=true], [inert]')).toBeNull();
    expect(region()!.closest(':modal')).toBe(document.querySelector(':modal'));
    unmount();
    await advance(500);
  }
});
