/** The URL of a script in this folder: TypeScript in a checkout, and JavaScript in the package. */
export function sibling(name: string): string {
  const own = import.meta.url;
  return new URL(`${name}${own.slice(own.lastIndexOf('.'))}`, own).href;
}
