// What React, JavaScript and Storybook put on a component to describe that one component.
const NOT_INHERITED =
  /^(\$\$typeof|_(payload|init|store|debugInfo|ioInfo|_docgenInfo)|(child)?[cC]ontextTypes?|defaultProps|propTypes|getDerivedStateFrom\w+|name|length|prototype|caller|arguments)$/;

/** Copies a component's own and inherited statics onto its wrapper. */
export function copyStatics<Wrapper extends object>(wrapper: Wrapper, source: object): Wrapper {
  const isMemo = '$$typeof' in source && !('render' in source);
  for (
    let holder = source;
    holder && holder !== Function.prototype && holder !== Object.prototype;
    holder = Object.getPrototypeOf(holder)
  ) {
    for (const key of Reflect.ownKeys(holder)) {
      const skip =
        Object.hasOwn(wrapper, key) ||
        NOT_INHERITED.test(String(key)) ||
        key === 'render' ||
        (isMemo && (key === 'type' || key === 'compare'));
      const descriptor = !skip && Object.getOwnPropertyDescriptor(holder, key);
      if (descriptor) Object.defineProperty(wrapper, key, descriptor);
    }
  }
  return wrapper;
}
