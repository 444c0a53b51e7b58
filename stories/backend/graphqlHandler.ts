import { buildSchema, graphql } from 'graphql';
import { http, type HttpHandler } from 'msw/http';
import { Backend } from './Backend';

const schema = buildSchema(`
  type Todo { id: ID!, title: String!, owner: String!, done: Boolean! }
  type Month { month: String!, amount: Int! }
  type Summary { orders: Int!, customers: Int! }
  type Channel { name: String!, share: Int! }

  type Query {
    myTodos: [Todo!]!
    teamTodos(team: String!): [Todo!]!
    revenue: [Month!]!
    summary: Summary!
    channels: [Channel!]!
  }

  type Mutation {
    createTodo(title: String!, team: String): Todo!
    markTodo(id: ID!, done: Boolean!): Todo!
    deleteTodo(id: ID!): Boolean!
  }
`);

const [ADA, DEV] = [
  { owner: 'Ada', team: 'design' },
  { owner: 'Dev', team: 'platform' },
];

function resolvers({ data, settings }: Backend, role: string | null): object {
  const me = role === 'viewer' ? DEV : ADA;
  return {
    ...data.sales,
    revenue() {
      if (settings.failure === 'chart') throw new Error('The revenue could not be added up.');
      return data.sales.revenue;
    },
    myTodos: () => data.todos.filter(({ owner }) => owner === me.owner),
    teamTodos: (args: { team: string }) => data.todos.filter(({ team }) => team === args.team),
    createTodo({ title, team = me.team }: { title: string; team?: string }) {
      const todo = {
        owner: me.owner,
        team,
        title,
        done: false,
        id: `${Math.max(0, ...data.todos.map(({ id }) => Number(id))) + 1}`,
      };
      data.todos.push(todo);
      return todo;
    },
    markTodo: (args: { id: string; done: boolean }) =>
      Object.assign(data.todos.find(({ id }) => id === args.id) ?? {}, args),
    deleteTodo(args: { id: string }) {
      data.todos = data.todos.filter(({ id }) => id !== args.id);
      return true;
    },
  };
}

interface Operation {
  query: string;
  operationName: string;
  variables?: Record<string, unknown>;
}

/** Executes the schema above. Any query for `revenue` takes three times as long. */
export function graphqlHandler(find: (id: string) => Backend): HttpHandler {
  return http.post<{ id: string }, Operation>('*/api/:id/graphql', async ({ params, request }) => {
    const backend = find(params.id);
    const { query, operationName, variables } = await request.json();
    async function answer(): Promise<Response> {
      const result = await graphql({
        schema,
        source: query,
        rootValue: resolvers(backend, request.headers.get('X-Role')),
        variableValues: variables,
      });
      return Response.json(result, { headers: result.errors ? { 'X-Has-Errors': 'true' } : {} });
    }
    const client = new URL(request.url).searchParams.get('client') ?? '';
    return backend.serve(`${query.split(' ')[0]} ${operationName}`, answer, {
      client,
      slowness: query.includes('revenue') ? 3 : 1,
    });
  });
}
