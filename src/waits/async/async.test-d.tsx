import { gql, type TypedDocumentNode } from '@apollo/client';
import { useQuery as useApolloQuery } from '@apollo/client/react';
import { createApi, fetchBaseQuery } from '@reduxjs/toolkit/query/react';
import { useQueries, useQuery, useQueryErrorResetBoundary } from '@tanstack/react-query';
import useSWR from 'swr';
import { expectTypeOf, test } from 'vitest';
import { Async, AsyncBoundary, useAsync, useData, withAsync, withData } from '../../index';

interface User {
  id: number;
  name: string;
  joined: Date;
  address: { city: string; street: string };
}
declare const getUsers: () => Promise<User[]>;
declare const getCount: () => Promise<number>;
const useUsers = () => useQuery({ queryKey: ['users'], queryFn: getUsers });
const useCount = () => useSWR('count', getCount);
const USERS: TypedDocumentNode<{ users: User[] }, Record<string, never>> = gql('{ users }');
const api = createApi({
  baseQuery: fetchBaseQuery(),
  endpoints: (build) => ({ users: build.query<User[], void>({ query: () => 'users' }) }),
});
const nothing = () => null;

test('children get the data of every library, never undefined', function useEach() {
  void (
    <Async source={useUsers()}>
      {(data) => (expectTypeOf(data).toEqualTypeOf<User[]>(), null)}
    </Async>
  );
  void (
    <Async source={useCount()}>
      {(data) => (expectTypeOf(data).toEqualTypeOf<number>(), null)}
    </Async>
  );
  void (
    <Async source={api.useUsersQuery()}>
      {(data) => (expectTypeOf(data).toEqualTypeOf<User[]>(), null)}
    </Async>
  );
  void (
    <Async source={useData({ load: getCount })}>
      {(data) => (expectTypeOf(data).toEqualTypeOf<number>(), null)}
    </Async>
  );
  void (
    <Async source={useApolloQuery(USERS, { returnPartialData: true })}>
      {({ users }) => (expectTypeOf(users).toEqualTypeOf<User[]>(), null)}
    </Async>
  );
});

test('several sources give a tuple, or a list', function useSeveral() {
  void (
    <Async
      source={[useUsers(), useCount()]}
      sample={[[{ name: 'a' }], 1]}
      isEmpty={([users]) => users.length === 0}
    >
      {(data) => (expectTypeOf(data).toEqualTypeOf<[User[], number]>(), null)}
    </Async>
  );
  const all = useQueries({ queries: [1, 2].map((id) => ({ queryKey: [id], queryFn: getCount })) });
  void (
    <Async source={all}>{(data) => (expectTypeOf(data).toEqualTypeOf<number[]>(), null)}</Async>
  );
});

test('a sample is partial at any depth, and checked', function useSample() {
  const users = useUsers();
  void (
    <Async source={users} sample={[{ address: { city: 'a' }, joined: new Date() }]}>
      {nothing}
    </Async>
  );
  void (
    (
      // @ts-expect-error -- wrong type
      <Async source={users} sample={[{ name: 1 }]}>
        {nothing}
      </Async>
    )
  );
  void (
    (
      // @ts-expect-error -- no such field
      <Async source={users} sample={[{ nmae: 'a' }]}>
        {nothing}
      </Async>
    )
  );
});

test("`as` brings that element's attributes", function useAs() {
  const users = useUsers();
  void (
    <Async
      source={users}
      as="ol"
      start={2}
      onClick={(event) => expectTypeOf(event.currentTarget.start).toBeNumber()}
    >
      {(data) => data.length}
    </Async>
  );
  void (
    (
      // @ts-expect-error -- not an attribute of a tbody
      <Async source={users} as="tbody" start={2}>
        {nothing}
      </Async>
    )
  );
  void (
    (
      // @ts-expect-error -- there is no element to take it
      <Async source={users} className="a">
        {nothing}
      </Async>
    )
  );
  void (
    <AsyncBoundary
      as="ul"
      className="a"
      onReset={useQueryErrorResetBoundary().reset}
      sample={<li />}
    />
  );
  // @ts-expect-error -- there is no element to take it
  void (<AsyncBoundary className="a" />);
  // @ts-expect-error -- its sample is an element
  void (<AsyncBoundary sample={[{ name: 'a' }]} />);
});

test('a source is a whole result, and children are a function', function useWrong() {
  const users = useUsers();
  // @ts-expect-error -- only the data
  void (<Async source={users.data}>{nothing}</Async>);
  // @ts-expect-error -- a promise
  void (<Async source={getUsers()}>{nothing}</Async>);
  void (
    <Async source={users}>
      {/* @ts-expect-error -- an element */}
      <p />
    </Async>
  );
});

test("useAsync's status narrows its data", function useNarrowed() {
  const { status, data } = useAsync([useUsers(), useCount()]);
  expectTypeOf(data).toEqualTypeOf<[User[], number] | undefined>();
  if (status === 'success') expectTypeOf(data).toEqualTypeOf<[User[], number]>();
  if (status === 'loading') expectTypeOf(data).toEqualTypeOf<undefined>();
});

test('the data HOCs type `isEmpty`, and withAsync takes several sources', () => {
  withData('count', {
    load: getCount,
    empty: 'None',
    isEmpty: (count) => (expectTypeOf(count).toEqualTypeOf<number>(), true),
  });
  const useBoth = () => [useUsers(), useCount()] as const;
  const Both = withAsync('both', useBoth)(({ both }: { both: [User[], number] }) => both[1]);
  void (<Both />);
});
