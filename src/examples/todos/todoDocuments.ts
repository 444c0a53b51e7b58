import { gql, type TypedDocumentNode } from '@apollo/client';
import type { Todo } from './Todos';

export const MY_TODOS: TypedDocumentNode<{ myTodos: Todo[] }, Record<string, never>> = gql`
  query MyTodos {
    myTodos {
      id
      title
      owner
      done
    }
  }
`;

export const TEAM_TODOS: TypedDocumentNode<{ teamTodos: Todo[] }, { team: string }> = gql`
  query TeamTodos($team: String!) {
    teamTodos(team: $team) {
      id
      title
      owner
      done
    }
  }
`;

/** Without a `team`, the server takes the user's own. */
export const CREATE_TODO: TypedDocumentNode<
  { createTodo: { id: string } },
  { title: string; team?: string }
> = gql`
  mutation CreateTodo($title: String!, $team: String) {
    createTodo(title: $title, team: $team) {
      id
    }
  }
`;

export const MARK_TODO: TypedDocumentNode<
  { markTodo: { id: string; done: boolean } },
  { id: string; done: boolean }
> = gql`
  mutation MarkTodo($id: ID!, $done: Boolean!) {
    markTodo(id: $id, done: $done) {
      id
      done
    }
  }
`;

export const DELETE_TODO: TypedDocumentNode<{ deleteTodo: boolean }, { id: string }> = gql`
  mutation DeleteTodo($id: ID!) {
    deleteTodo(id: $id)
  }
`;
