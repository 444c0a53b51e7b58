import type { TypedDocumentNode } from '@apollo/client';
import MuiButton from '@mui/material/Button';
import { createRef, type FC, type MouseEvent } from 'react';
import { expectTypeOf, test } from 'vitest';
import { withQuery } from '../../apollo/index';
import {
  compose,
  Promised,
  retryableLazy,
  withAsync,
  withData,
  withError,
  withPending,
  withPromise,
  withSkeleton,
  withSuspense,
} from '../../index';

interface Person {
  name: string;
  role: 'admin' | 'viewer';
}
declare const List: FC<{ people: Person[]; title: string; onPick?: (name: string) => void }>;
declare const people: Person[];
declare const query: TypedDocumentNode<{ people: Person[] }, Record<string, never>>;
const load = async () => people;

test('withSkeleton checks its sample against the component', () => {
  const Waiting = withSkeleton({
    sample: { people: [{ name: 'Sample', role: 'admin' }], onPick: () => {} },
  })(List);
  void (<Waiting people={people} title="Team" loading />);
  // @ts-expect-error The caller still passes the real props.
  void (<Waiting title="Team" />);
  // @ts-expect-error A wrong value.
  withSkeleton({ sample: { people: [{ name: 'Sample', role: 'owner' }] } })(List);
  // @ts-expect-error No such prop.
  withSkeleton({ sample: { persons: people } })(List);
});

test('behind passStates, the sample has to stand in for the data', () => {
  const data = withData('people', { load, passStates: true });
  const Live = compose(data, withSkeleton({ sample: { people } }), withError)(List);
  void (<Live title="Team" />);
  // @ts-expect-error During the wait, `people` would be missing.
  compose(data, withSkeleton({ sample: { title: 'Sample' } }), withError)(List);
});

test("a data HOC's sample is typed as its data", () => {
  withData('people', { load, sample: [{ name: 'Sample', role: 'admin' }] })(List);
  withPromise('people', { sample: [{ name: 'Sample', role: 'admin' }] })(List);
  withQuery('data', query, { props: (data) => data, sample: { people } })(List);
  // @ts-expect-error
  withData('people', { load, sample: [{ name: 'Sample' }] });
  // @ts-expect-error
  withAsync('people', () => ({ data: people }), { sample: 1 });
  // @ts-expect-error
  withPromise('people', { sample: [{ name: 'Sample' }] })(List);
  // @ts-expect-error
  withQuery('data', query, { sample: people });
  // @ts-expect-error
  Promised(List, { sample: { people: 1 } });
});

test("withPending keeps a button's props, and adds its own", () => {
  const Button = withPending(MuiButton);
  void (
    <Button
      variant="contained"
      pending
      onClick={async (event) => expectTypeOf(event).toExtend<MouseEvent>()}
    />
  );
  // @ts-expect-error
  void (<Button variant="huge" />);
  // @ts-expect-error It is no button.
  withPending(List);
});

test("withPending adds showOutcome and action, and keeps a button's own action", () => {
  const Button = withPending(MuiButton);
  void (<Button showOutcome action={async () => {}} />);
  void (<Button showOutcome="error" action={{ current: null }} />);
  const Named = withPending((_: { onClick?: () => void; action: 'save' | 'delete' }) => null);
  void (<Named action="save" />);
  // @ts-expect-error
  void (<Named action="other" />);
  // @ts-expect-error
  void (<Button showOutcome="maybe" />);
});

test("retryableLazy keeps a component's props, and composes", () => {
  const Lazy = retryableLazy(async () => ({ default: List }));
  const Waiting = withSuspense(Lazy);
  void (<Waiting title="Team" people={people} />);
  // @ts-expect-error
  void (<Lazy title="Team" />);
  const Field = retryableLazy(async () => ({ default: MuiButton }));
  void (<Field ref={createRef<HTMLButtonElement>()} variant="text" />);
  // @ts-expect-error A module needs a component as its default.
  retryableLazy(async () => ({ default: 1 }));
});
