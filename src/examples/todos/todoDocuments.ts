import { gql, type TypedDocumentNode } from '@apollo/client';
import type { Todo } from './Todos';

export const MY_TODOS: TypedDocumentNode<{ myTodos: Todo[] }, Record<string, never>> = gql`
  query MyTodos {
    myTodos {
      id
      title
      owner
    }
  }
`;

export const TEAM_TODOS: TypedDocumentNode<{ teamTodos: Todo[] }, { team: string }> = gql`
  query TeamTodos($team: String!) {
    teamTodos(team: $team) {
      id
      title
      owner
    }
  }
`;

export const CREATE_TODO: TypedDocumentNode<{ createTodo: { id: string } }, { title: string }> =
  gql`
    mutation CreateTodo($title: String!) {
      createTodo(title: $title) {
        id
      }
    }
  `;

export const DELETE_TODO: TypedDocumentNode<{ deleteTodo: boolean }, { id: string }> = gql`
  mutation DeleteTodo($id: ID!) {
    deleteTodo(id: $id)
  }
`;
