export type Root = Document | ShadowRoot;

/**
 * Gives a function that lists the page and its shadow roots, since each knows only its own
 * animations and styles. Call this before a story runs, or its closed roots are missed.
 */
export function createRootList(onAttach?: (root: ShadowRoot) => void): () => Root[] {
  const attached = new WeakMap<Element, ShadowRoot>();
  const attach: Element['attachShadow'] = Reflect.get(Element.prototype, 'attachShadow');
  Element.prototype.attachShadow = function attachShadow(init) {
    const root = attach.call(this, init);
    attached.set(this, root);
    onAttach?.(root);
    return root;
  };

  const within = (root: Root): Root[] => [
    root,
    ...[...root.querySelectorAll('*')].flatMap((element) => {
      const inner = element.shadowRoot ?? attached.get(element);
      return inner ? within(inner) : [];
    }),
  ];
  return () => within(document);
}
