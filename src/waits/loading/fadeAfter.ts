import { withBoxes } from './useCover';

const WAITS = '.meanwhile-loading, .meanwhile-name, [data-skeleton=auto], [data-skeleton=auto] *';

/** Collects what this commit puts in place of skeletons. All skeletons share it, to keep the work linear. */
let commit: { added: MutationObserver; kept: Element[] } | undefined;

/** The animation is in Wait.css, so that test tools which disable CSS animations disable it too. */
function fade(element: Element & Partial<ElementCSSInlineStyle>, duration: number): void {
  const events = ['animationstart', 'animationend', 'animationcancel'];
  function follow(event: Event): void {
    if (event.target !== element || Object(event).animationName !== 'meanwhile-fade') return;
    // The app's own animation handlers do not expect this event.
    event.stopPropagation();
    if (event.type === 'animationstart') return;
    element.removeAttribute('data-meanwhile-fade');
    element.style?.removeProperty('--_fade');
    events.forEach((type) => element.removeEventListener(type, follow));
  }
  events.forEach((type) => element.addEventListener(type, follow));
  element.setAttribute('data-meanwhile-fade', '');
  if (duration !== 200) element.style?.setProperty('--_fade', `${duration}ms`);
}

function fadeIn({ added, kept }: NonNullable<typeof commit>, duration: number): void {
  const nodes = added.takeRecords().flatMap(({ addedNodes }) => Array.from(addedNodes));
  added.disconnect();
  commit = undefined;
  const elements = [...kept, ...nodes].filter((node): node is Element => node instanceof Element);
  const inView = withBoxes(elements).filter((element) => {
    const { top, bottom } = element.getBoundingClientRect();
    return bottom > 0 && top < innerHeight && !element.matches(WAITS);
  });
  inView.forEach((element) => fade(element, duration));
}

function watchReplacement(skeleton: Element, duration: number): void {
  if (!skeleton.parentNode) return;
  const own = commit ?? { added: new MutationObserver(() => {}), kept: [] };
  if (!commit) queueMicrotask(() => fadeIn(own, duration));
  commit = own;
  own.added.observe(skeleton.parentNode, { childList: true });
  // An `as` element stays mounted, and already has its new children.
  Array.from(skeleton.children, (child) => own.kept.push(child));
  // Suspense keeps hidden content in the DOM, just before its fallback.
  let hidden = skeleton.previousElementSibling;
  for (; hidden && Object(hidden).style.display === 'none'; hidden = hidden.previousElementSibling)
    own.kept.push(hidden);
}

/** Returns a ref callback for a skeleton. When React removes the skeleton, its replacement fades in. */
export function fadeAfter(duration: number): (element: Element | null) => void {
  let skeleton: Element | null = null;
  return (element) => {
    const isReduced = globalThis.matchMedia?.('(prefers-reduced-motion: reduce)').matches;
    if (skeleton && duration > 0 && !isReduced) watchReplacement(skeleton, duration);
    skeleton = element;
  };
}
