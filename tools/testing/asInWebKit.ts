import { onTestFinished } from 'vitest';

/** Until the test ends, the rules that the stylesheets keep for WebKit apply here too. */
export function asInWebKit(): void {
  const css = [...document.querySelectorAll('style')].map((one) => one.textContent).join('\n');
  const style = document.head.appendChild(document.createElement('style'));
  style.textContent = css.replaceAll('-webkit-named-image(any)', 'none');
  onTestFinished(() => style.remove());
}
