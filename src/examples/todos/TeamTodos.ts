'use client';

import { compose } from '../../hocs/core/compose';
import { renameProp } from '../../hocs/props/renameProp';
import { createTodo, deleteTodo, isAdmin, teamTodos } from './todoProps';
import { Todos } from './Todos';

/** The same `Todos`, on another query. It needs an `ApolloProvider` and an `AuthProvider`. */
export const TeamTodos = compose(
  teamTodos,
  renameProp('teamTodos', 'myTodos'),
  createTodo,
  deleteTodo,
  isAdmin,
)(Todos);
