let region: HTMLElement | undefined;
let waits = 0;
let started = false;
let timer: ReturnType<typeof setTimeout> | undefined;

function liveRegion(): HTMLElement {
  if (!region?.isConnected) {
    region = document.body.appendChild(document.createElement('div'));
    region.setAttribute('role', 'status');
    region.style.cssText =
      'position:fixed;top:0;width:1px;height:1px;overflow:hidden;clip-path:inset(50%)';
  }
  return region;
}

/**
 * Tells screen readers that a wait has started, and gives the function that ends it. However many
 * waits overlap, they hear one start and one end.
 */
export function announceWait(startText: string, endText: string): () => void {
  if (waits++ === 0 && !started) {
    const target = liveRegion();
    // A region that appears together with its text is not read out.
    timer = setTimeout(() => {
      started = true;
      target.textContent = startText;
    }, 100);
  }
  return () => {
    if (--waits > 0) return;
    clearTimeout(timer);
    // Where one spinner gives way to the next, the wait goes on.
    queueMicrotask(() => {
      if (waits > 0 || !started) return;
      started = false;
      liveRegion().textContent = endText;
    });
  };
}
