import { http, type HttpHandler } from 'msw/http';
import { Backend } from './Backend';
import { sampleMembers } from './sampleData';
import { samplePicture } from './samplePicture';

/** `given` has the fields of the query and of the body. */
type Route = (backend: Backend, given: Record<string, string>) => unknown;

const routes: Record<`${'GET' | 'PUT' | 'POST' | 'DELETE'} ${string}`, Route> = {
  'GET users': ({ data }, { q = '' }) =>
    data.users.filter(({ name }) => name.toLowerCase().includes(q.toLowerCase())),
  'GET countries': ({ data }) => data.markets,
  'GET country': ({ data }) =>
    data.markets.find(({ code }) => code === data.country.code) ?? data.country,
  'PUT country': ({ data }, { code = '' }) => (data.country = { code }),
  'GET session': ({ data }) => data.session,
  'POST session': ({ data }, { role }) =>
    (data.session = sampleMembers.find((member) => member.role === role) ?? null),
  'DELETE session': ({ data }) => (data.session = null),
  'GET me': ({ data }) => ({ id: data.me }),
  'GET profile': ({ data }, { user }) => {
    const profile = data.profiles[Number(user) - 1];
    return profile && Object.assign(profile, { views: profile.views + 1 });
  },
  'PUT profile': ({ data }, { user, title, about }) =>
    Object.assign(data.profiles[Number(user) - 1] ?? {}, { title, about }),
  'GET products': ({ data, api }) =>
    data.products.map((product) => ({ ...product, picture: `${api}/pictures/${product.id}` })),
};

/** `find` gives the backend that the `:id` in an address names. */
export function restHandlers(find: (id: string) => Backend): HttpHandler[] {
  return [
    http.get<{ id: string; seed: string }>(
      '*/api/:id/pictures/:seed',
      ({ params: { id, seed } }) => {
        const headers = { 'Content-Type': 'image/svg+xml' };
        return find(id).serve(
          `GET pictures/${seed}`,
          () => new Response(samplePicture(Number(seed)), { headers }),
          { mayFailOnce: false },
        );
      },
    ),
    http.all<{ id: string; path: string }>(
      '*/api/:id/:path',
      async ({ params: { id, path }, request }) => {
        const name = `${request.method} ${path}`;
        const route: Route | undefined = Reflect.get(routes, name);
        if (!route) return new Response(null, { status: 404 });
        const [backend, body] = [find(id), JSON.parse((await request.text()) || '{}')];
        const query = Object.fromEntries(new URL(request.url).searchParams);
        return backend.serve(name, () => Response.json(route(backend, { ...query, ...body })));
      },
    ),
  ];
}
