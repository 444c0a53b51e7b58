import { isLiveRegion } from './leftOut.ts';

/** The page around a story, but for what Storybook and our frame set anew for each. */
function surroundings(): string {
  const attributes = [document.documentElement, document.body].flatMap((element) =>
    [...element.attributes].flatMap(({ name, value }) => {
      const rest = value.replace(/\bsb-[\w-]+|--page:[^;]*;|filter: none;/g, '').trim();
      return rest && `${name}=${rest}`;
    }),
  );
  const children = [...document.body.children].filter(
    (child) => !isLiveRegion(child) && !child.id.startsWith('storybook-'),
  );
  return [...attributes.filter(Boolean), children.length, location.pathname, location.hash].join();
}

/** Gives a function that tells whether a story has stored anything, or left anything in the page. */
export function watchForLeftovers(): () => Promise<boolean> {
  const found = surroundings();
  return async () => {
    // The sample backend's worker keeps a cache of its own.
    const cached = (await caches.keys()).filter((name) => !name.startsWith('msw:'));
    const stores = [
      cached,
      await indexedDB.databases(),
      localStorage,
      sessionStorage,
      document.cookie,
    ];
    return surroundings() !== found || stores.some(({ length }) => length > 0);
  };
}
