'use client';

import { compose } from '../../hocs/core/compose';
import { createTodo, deleteTodo, isAdmin, myTodos } from './todoProps';
import { Todos } from './Todos';

/** `Todos` with each of its props from a HOC of that name. It needs an `ApolloProvider` and an `AuthProvider`. */
export const MyTodos = compose(myTodos, createTodo, deleteTodo, isAdmin)(Todos);
