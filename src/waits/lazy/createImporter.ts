import { isConnectionError, isOffline } from '../core/network';

/** Matches `() => import(…)`, also inside a bundler's helper or with `.then((m) => ({ default: m.Page }))`. */
const IMPORT =
  /\bimport\(\s*\W([^\s$)]+)\W\s*\)(?:\s*\.then\(\s*\(?(\w+)\)?\s*=>\s*\(\{\s*default:\s*\2\.([\w$]+),?\s*\}\)\s*\))?/;

/**
 * Some browsers cache a failed module import, so a retry needs another URL. This imports the same
 * module with a query added. It only does so if `load` is simple enough to be sure what it returns.
 */
async function importAfresh(load: unknown, failed: string[], error: unknown): Promise<unknown> {
  const [plain = '', path = '', , name = 'default'] = IMPORT.exec(String(load)) ?? [];
  const file = path.split(/[?#]/)[0]?.split('/').pop();
  const url = failed
    .map((one) => new URL(one))
    .find(({ pathname }) => pathname.endsWith(`/${file}`));
  if (
    !url ||
    /\b(import|then|await)\b/.test(String(load).replace(plain, '').replace('import.meta', ''))
  )
    throw error;
  url.searchParams.set('retry', String(Date.now()));
  const exported: Record<string, unknown> = await import(
    /* @vite-ignore */ /* webpackIgnore: true */ url.href
  );
  if (!exported[name]) throw error;
  return { default: exported[name] };
}

/** Vite asks for a chunk's stylesheet only once, so without this the component would come back unstyled. */
function loadAgain(link: HTMLLinkElement): Promise<unknown> {
  // WebKit caches a failed preload, even across page reloads, until it is fetched like this.
  if (link.rel !== 'stylesheet') return fetch(link.href, { cache: 'reload' }).catch(() => {});
  return new Promise((resolve, reject) => {
    const copy = link.cloneNode();
    copy.addEventListener('load', resolve);
    copy.addEventListener('error', () =>
      reject(new Error(`Unable to preload CSS for ${link.href}`)),
    );
    link.replaceWith(copy);
  });
}

/** The stylesheets and module preloads that failed during any import. One set, since chunks share them. */
const failedLinks = /* @__PURE__ */ new Set<HTMLLinkElement>();

function noteFailure({ target }: Event): void {
  if (target instanceof HTMLLinkElement && /^(stylesheet|modulepreload)$/.test(target.rel))
    failedLinks.add(target);
}

/** Returns a function that calls `load`. After a failure, it first reloads the files that failed. */
export function createImporter<Module>(load: () => Promise<Module>): () => Promise<Module> {
  let isRetry = false;

  async function retry(): Promise<Module> {
    const links = [...failedLinks].filter(({ isConnected }) => isConnected);
    await Promise.all(links.map(loadAgain));
    try {
      return await load();
    } catch (error) {
      // A module that threw while it ran would only throw again.
      if (!isConnectionError(error)) throw error;
      const named = /https?:\/\/\S+/.exec(String(error)) ?? [];
      return (await importAfresh(
        load,
        [...named, ...links.map(({ href }) => href)],
        error,
      )) as Module;
    }
  }

  return async () => {
    const listener = (event: Event): void => noteFailure(event);
    globalThis.document?.addEventListener('error', listener, true);
    try {
      return await (isRetry ? retry() : load());
    } catch (error) {
      if (isRetry && !isOffline() && error instanceof Error)
        Reflect.set(error, 'needsReload', true);
      isRetry = true;
      throw error;
    } finally {
      globalThis.document?.removeEventListener('error', listener, true);
    }
  };
}
