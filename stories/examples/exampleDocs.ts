const sources = import.meta.glob<string>('../../src/examples/**/*.{ts,tsx}', {
  eager: true,
  query: '?raw',
  import: 'default',
});

/** The parameters of an example's docs page: its code is the example's own file. */
export function exampleDocs(name: string): { docs: object } {
  const [, code] =
    Object.entries(sources).find(([path]) => new RegExp(`/${name}\\.tsx?$`).test(path)) ?? [];
  if (!code) throw new Error(`There is no file named ${name} in src/examples.`);
  return { docs: { canvas: { sourceState: 'hidden' }, source: { code } } };
}
