import { sourceOf } from './sourceOf.ts';

/**
 * Gives the page as one piece of HTML that needs no script and no network, and that looks the same
 * under any viewer's settings. What is in the top layer is marked `data-top`, to be opened again.
 */
export async function copyPage(): Promise<string> {
  async function embedded(address: string): Promise<string> {
    const blob = await (await fetch(address)).blob();
    return new Promise((resolve) => {
      const reader = new FileReader();
      reader.onload = () => resolve(typeof reader.result === 'string' ? reader.result : '');
      reader.readAsDataURL(blob);
    });
  }

  async function textOf(sheet: CSSStyleSheet): Promise<string> {
    const { href } = sheet;
    let css = await sourceOf(sheet);
    for (const [whole, path = ''] of css.matchAll(
      /url\(["']?(?!["']?(?:data:|#))([^"')]+)["']?\)/g,
    )) {
      const { href: address } = new URL(path, href ?? location.href);
      const isUsed = performance.getEntriesByName(address).length > 0;
      css = css.replace(whole, `url("${isUsed ? await embedded(address) : 'data:,'}")`);
    }
    return css.replace(
      /@media([^{]+)\{/g,
      (_, query: string) => `@media ${matchMedia(query).matches ? 'all' : 'not all'}{`,
    );
  }

  for (const one of document.querySelectorAll(':modal, :popover-open'))
    one.setAttribute('data-top', '');
  const copy = document.cloneNode(true);
  if (!(copy instanceof Document)) throw new Error('The page could not be copied.');
  for (const [index, image] of [...copy.images].entries()) {
    const { naturalWidth, currentSrc = '' } = document.images[index] ?? {};
    image.removeAttribute('srcset');
    image.src = naturalWidth ? await embedded(currentSrc) : 'data:,';
  }
  for (const one of copy.querySelectorAll('head > *, script, style, link, .sb-wrapper'))
    one.remove();
  for (const sheet of document.styleSheets) {
    const css = (await textOf(sheet)).replaceAll('</', String.raw`<\/`);
    copy.head.append(Object.assign(copy.createElement('style'), { textContent: css }));
  }
  return `<!doctype html>${copy.documentElement.outerHTML}`;
}
