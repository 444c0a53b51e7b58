// Statics from React, JavaScript and Storybook that describe one component, and must not be copied.
const NOT_INHERITED =
  /^(\$\$typeof|_(payload|init|store|debugInfo|ioInfo|_docgenInfo)|(child)?[cC]ontextTypes?|defaultProps|propTypes|getDerivedStateFrom\w+|name|length|prototype|caller|arguments)$/;

// Given these statics, a library skips the wrapper and renders the inner component directly. They
// belong to Stitches, next-yak, Panda CSS, Tamagui and React Stately's collections.
const SHORTCUT = /^(Symbol\((sxs\.internal|yak)\)|__(base|cva)__|staticConfig|getCollectionNode)$/;

/** Copies a component's own and inherited statics onto its wrapper. */
export function copyStatics<Wrapper extends object>(wrapper: Wrapper, source: object): Wrapper {
  // styled-components renders the `target` of a component that it extends. Making the wrapper the
  // target keeps the HOC running. Keeping the id lets the component still work as a selector.
  if ('styledComponentId' in source) {
    const own = { attrs: [], componentStyle: undefined, foldedComponentIds: '' };
    Object.assign(wrapper, own, { target: wrapper, shouldForwardProp: undefined });
  }
  const isMemo = '$$typeof' in source && !('render' in source);
  for (
    let holder = source;
    holder && holder !== Function.prototype && holder !== Object.prototype;
    holder = Object.getPrototypeOf(holder)
  ) {
    for (const key of Reflect.ownKeys(holder)) {
      const skip =
        Object.getOwnPropertyDescriptor(wrapper, key) ||
        NOT_INHERITED.test(String(key)) ||
        SHORTCUT.test(String(key)) ||
        key === 'render' ||
        (isMemo && (key === 'type' || key === 'compare'));
      const descriptor = !skip && Object.getOwnPropertyDescriptor(holder, key);
      if (descriptor) Object.defineProperty(wrapper, key, descriptor);
    }
  }
  return wrapper;
}
