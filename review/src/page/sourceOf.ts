/** A stylesheet as it was written. The object model rewrites colours, and loses a shorthand that holds a `var()`. */
export async function sourceOf({ href, ownerNode, cssRules }: CSSStyleSheet): Promise<string> {
  if (href) return (await fetch(href)).text();
  // A library that makes styles as it runs may add rules, and no text.
  return ownerNode?.textContent?.trim() || [...cssRules].map(({ cssText }) => cssText).join('\n');
}

/** Whether a library makes the stylesheet as it runs. Its classes are hashes, which change with any edit. */
export function isGenerated({ href, ownerNode }: CSSStyleSheet): boolean {
  const names = ownerNode instanceof Element ? ownerNode.getAttributeNames() : [];
  return (
    !href &&
    (!ownerNode?.textContent ||
      names.some((name) => /^data-(emotion|styled|css-hash|jss)/.test(name)))
  );
}
