/** A stylesheet as it was written. The object model rewrites colours, and loses a shorthand that holds a `var()`. */
export async function sourceOf({ href, ownerNode, cssRules }: CSSStyleSheet): Promise<string> {
  if (href) return (await fetch(href)).text();
  // A library that makes styles as it runs may add rules, and no text.
  return ownerNode?.textContent?.trim() || [...cssRules].map(({ cssText }) => cssText).join('\n');
}
