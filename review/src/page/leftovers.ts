import { isLiveRegion } from './leftOut.ts';

/** What Storybook and decorators set anew for each story: its layout, its theme and its language. */
const SET_ANEW = {
  attribute: /^(dir|lang|data-.*(theme|mode|scheme).*)$/,
  piece: /\bsb-[\w-]+|(--[\w-]+|color-scheme):[^;]*;|filter: none;|[\w-]*(light|dark|theme)[\w-]*/g,
};

/** The rest of the page around a story. */
function surroundings(): string {
  const attributes = [document.documentElement, document.body].flatMap((element) =>
    [...element.attributes].flatMap(({ name, value }) => {
      const rest = SET_ANEW.attribute.test(name) ? '' : value.replace(SET_ANEW.piece, '').trim();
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
    // The worker of msw, which mocks requests, keeps a cache of its own.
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
