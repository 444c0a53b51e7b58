'use client';

import { withAuth } from '../../hocs/access/withAuth';
import { compose } from '../../hocs/core/compose';
import { createTodo, deleteTodo, isAdmin, markTodo, myTodos } from './todoProps';
import { Todos } from './Todos';

/**
 * The signed-in user's `Todos`, with each of its props from a HOC of that name. It needs an
 * `AuthProvider`, and an `ApolloProvider` whose cache is cleared when the user changes.
 */
export const MyTodos = compose(withAuth, myTodos, createTodo, markTodo, deleteTodo, isAdmin)(Todos);
