import { resolveColour, toHex } from '../colours';

/** `root` as a page of its own. What it inherits here, it inherits there from a wrapper. */
export function toHtml(root: HTMLElement, name: string, css: string): string {
  const stage = root.parentElement ?? document.body;
  const around = getComputedStyle(stage);
  const wrapper = document.createElement('div');
  wrapper.dir = around.direction;
  wrapper.style.setProperty('color', toHex(resolveColour('currentColor', stage)));
  for (const property of new Set(css.match(/(?<=var\()--meanwhile-[\w-]+/g))) {
    const value = around.getPropertyValue(property);
    if (value)
      wrapper.style.setProperty(
        property,
        CSS.supports('color', value) ? toHex(resolveColour(value, stage)) : value,
      );
  }
  wrapper.append(root.cloneNode(true));
  const title = Object.assign(document.createElement('title'), {
    textContent: root.ariaLabel ?? name,
  });
  return `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width">
${title.outerHTML}
<body style="background: ${toHex(resolveColour('var(--page)', stage))}">
<!-- To use it in another page, copy the div and the style below. -->
${wrapper.outerHTML}
<style>
${css.replace(/\/\*[^]*?\*\/\s*/g, '').trim()}
</style>
</body>
</html>
`;
}
