'use client';

import { withAuth } from '../../hocs/access/withAuth';
import { compose } from '../../hocs/core/compose';
import { renameProp } from '../../hocs/props/renameProp';
import { createTeamTodo, deleteTodo, isAdmin, markTodo, teamTodos } from './todoProps';
import { Todos } from './Todos';

/** The same `Todos`, on another query. It needs an `ApolloProvider` and an `AuthProvider`. */
export const TeamTodos = compose(
  withAuth,
  teamTodos,
  renameProp('teamTodos', 'myTodos'),
  createTeamTodo,
  markTodo,
  deleteTodo,
  isAdmin,
)(Todos);
