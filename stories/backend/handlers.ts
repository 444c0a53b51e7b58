import { http, HttpResponse, type HttpHandler } from 'msw/http';
import type { Backend } from './Backend';

/** Waits and fails as the backend is set to, and otherwise gives what `answer` returns as JSON. */
async function serve(
  backend: Backend,
  name: string,
  answer: () => object | Promise<object>,
): Promise<Response> {
  const { latency, failure } = backend.settings;
  const isFirst = !backend.requests.includes(name);
  backend.requests.push(name);
  await new Promise((resolve) => setTimeout(resolve, latency));
  if (failure === 'network') return HttpResponse.error();
  if (failure === 'server' || (failure === 'once' && isFirst))
    return new HttpResponse(null, { status: 503 });
  return HttpResponse.json(await answer());
}

/** `find` gives the backend that the `:id` in a request's address names. */
export function handlers(find: (id: string) => Backend): HttpHandler[] {
  return [
    http.get<{ id: string }>('*/api/:id/users', ({ params }) => {
      const backend = find(params.id);
      return serve(backend, 'GET users', () => backend.data.users);
    }),
  ];
}
