/** Keeps JavaScript busy for 2 s, as a large render or a slow parse would. */
export function blockPage(): void {
  const end = performance.now() + 2000;
  while (performance.now() < end);
}
