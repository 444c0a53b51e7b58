import { setupWorker } from 'msw/browser';
import { Backend, type BackendSettings } from './Backend';
import { graphqlHandler } from './graphqlHandler';
import { restHandlers } from './restHandlers';

const open = new Map<string, { backend: Backend; mount: unknown; controls: string }>();
let started: Promise<unknown> | undefined;

/** Short, since it shows in error messages, and the same on every run, since they show in pictures. */
function idOf(storyId: string): string {
  const hash = storyId
    .split('')
    .reduce((sum, letter) => (sum * 31 + letter.charCodeAt(0)) >>> 0, 7);
  return hash.toString(36);
}

export function findBackend(storyId: string): Backend {
  return byId(idOf(storyId));
}

/** The backend behind an address that a story was given. */
export function backendAt(api: string): Backend {
  return byId(api.replace('api/', ''));
}

/** The names of a story's requests so far, in order. */
export function requestsOf(storyId: string): string[] {
  return findBackend(storyId)
    .requests()
    .map(({ name }) => name);
}

function byId(id: string): Backend {
  // An address may end in a count of changes, as in `api/1x2y3z.2`.
  const found = open.get(id.replace(/\..*/, ''));
  if (!found) throw new Error('This story has no backend. Spread `withBackend` into its meta.');
  return found.backend;
}

function startWorker(): Promise<unknown> {
  // On hearing this, msw would unregister the worker, and after a reload that may come when the new
  // page is already using it. One that stays lets every other request through.
  addEventListener('pagehide', (event) => event.stopImmediatePropagation());
  return setupWorker(graphqlHandler(byId), ...restHandlers(byId)).start({
    quiet: true,
    onUnhandledFrame: 'bypass',
    serviceWorker: { url: `${import.meta.env.BASE_URL}mockServiceWorker.js` },
  });
}

/**
 * Gives a story a backend at an address of its own, so that stories on one page leave each other
 * alone. It starts afresh for each `mount`. Until then it follows the settings, and
 * also counts a new value of `alsoOn` as a change.
 */
export async function openBackend(
  storyId: string,
  mount: unknown,
  settings: BackendSettings,
  alsoOn: unknown,
): Promise<Backend> {
  if (!('serviceWorker' in navigator)) {
    throw new Error(
      'The sample backend is a service worker. Open Storybook on localhost or over HTTPS.',
    );
  }
  await (started ??= startWorker());
  const id = idOf(storyId);
  const last = open.get(id);
  const controls = JSON.stringify([settings, alsoOn]);
  const isRunning = !!last && last.mount === mount;
  const backend = isRunning ? last.backend : new Backend(`api/${id}`, settings);
  open.set(id, { backend, mount, controls });
  if (isRunning && last.controls !== controls) backend.change(settings);
  return backend;
}
