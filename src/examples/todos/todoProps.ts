'use client';

import { useMutation } from '@apollo/client/react';
import { withMutation } from '../../apollo/withMutation';
import { withQuery } from '../../apollo/withQuery';
import { useAuth } from '../../hocs/access/AuthProvider';
import { withHook } from '../../hocs/props/withHook';
import { CREATE_TODO, DELETE_TODO, MARK_TODO, MY_TODOS, TEAM_TODOS } from './todoDocuments';

// Single-prop HOCs: each gives one prop, and is named after it.

export interface TeamProps {
  /** Whose list to show. */
  team: string;
}

const sample = ['Something to do', 'Something else to do', 'One more thing'].map((title) => ({
  id: title,
  title,
  owner: 'Name',
}));

export const myTodos = withQuery('myTodos', MY_TODOS, {
  props: (data) => ({ myTodos: data.myTodos }),
  sample: { myTodos: sample },
});

export const teamTodos = withQuery('teamTodos', TEAM_TODOS, {
  variables: ({ team }: TeamProps) => ({ team }),
  props: (data) => ({ teamTodos: data.teamTodos }),
  sample: { teamTodos: sample },
});

const thenRefresh = { refetchQueries: 'active', awaitRefetchQueries: true } as const;

export const createTodo = withMutation('createTodo', CREATE_TODO, thenRefresh);

/** Gives `createTodo` too, but for the team whose list is on show. */
export const createTeamTodo = withHook('createTodo', function useCreateTodo({ team }: TeamProps) {
  const [create] = useMutation(CREATE_TODO, thenRefresh);
  return ({ title }: { title: string }) => create({ variables: { title, team } });
});

// An optimistic update: the tick shows at once, and is undone if the request fails.
export const markTodo = withMutation('markTodo', MARK_TODO, {
  optimisticResponse: ({ id, done }) => ({ markTodo: { __typename: 'Todo', id, done } }),
});

export const deleteTodo = withMutation('deleteTodo', DELETE_TODO, thenRefresh);

export const isAdmin = withHook('isAdmin', function useIsAdmin() {
  return useAuth().user?.role === 'admin';
});
