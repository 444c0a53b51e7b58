import type { Part } from '../motion/Motion.ts';
import type { Clip, Side } from './recordClips.ts';

/**
 * Plays both sides of each clip from one clock, and makes the sliders and the copy buttons work.
 *
 * This function goes into the report as text, so it must refer to nothing outside.
 */
export function runPlayers(clips: Record<string, Clip>): void {
  const MARGIN = 12;
  /** How long the end of an entrance shows, before it plays again. */
  const REST = 600;

  function animate(element: Element, part: Part): Animation {
    const keyframes = part.keyframes.map(({ at, ...values }, index) => ({
      ...values,
      offset: parseFloat(at) / 100,
      easing: (typeof part.easing === 'string' ? part.easing : part.easing[index]) ?? 'linear',
    }));
    const duration = part.cycleMs / (part.direction.startsWith('alternate') ? 2 : 1);
    const isEndless = part.repeats === 'forever';
    const animation = element.animate(keyframes, {
      duration,
      // A part that lags is under way all the same.
      delay: part.delayMs - (isEndless && part.delayMs < part.cycleMs ? part.cycleMs : 0),
      iterations: isEndless ? Infinity : Number(part.repeats),
      direction: part.direction,
      easing: part.overallEasing ?? 'linear',
      fill: part.fill ?? 'none',
      pseudoElement: part.pseudo ?? null,
    });
    animation.pause();
    return animation;
  }

  /** Puts a side on its screen, and gives a way to set its time. */
  async function show(
    screen: HTMLElement,
    { html, viewport, box, mover, motion }: Side,
    isHeld: boolean,
  ): Promise<(time: number) => void> {
    const frame = document.createElement('iframe');
    frame.setAttribute('sandbox', 'allow-same-origin');
    Object.assign(frame, { srcdoc: html, inert: true, title: screen.ariaLabel });
    frame.style.width = `${viewport.width}px`;
    frame.style.height = `${Math.max(viewport.height, box.y + box.height + MARGIN)}px`;
    const [width, height] = [box.width + 2 * MARGIN, box.height + 2 * MARGIN];
    const lens = screen.appendChild(document.createElement('div'));
    new ResizeObserver(() => {
      const scale = Math.min(screen.clientWidth / width, screen.clientHeight / height, 4);
      lens.style.width = `${width * scale}px`;
      lens.style.height = `${height * scale}px`;
      frame.style.transform = `scale(${scale}) translate(${MARGIN - box.x}px, ${MARGIN - box.y}px)`;
    }).observe(screen);
    await new Promise((resolve) => lens.appendChild(frame).addEventListener('load', resolve));

    const page = frame.contentDocument;
    if (page) screen.style.background = getComputedStyle(page.body).backgroundColor;
    for (const top of page?.querySelectorAll<HTMLElement & Partial<HTMLDialogElement>>(
      '[data-top]',
    ) ?? []) {
      top.removeAttribute('open');
      if (top.popover) top.showPopover();
      else top.showModal?.();
    }
    for (const own of page?.getAnimations() ?? []) own.cancel();
    const playing = (motion?.parts ?? []).flatMap((part) => {
      const element = page?.querySelector(`[data-part="${mover}.${part.part}"]`);
      return element ? { part, animation: animate(element, part) } : [];
    });
    const pose =
      isHeld && motion?.heldAt !== undefined ? motion.heldAt * motion.cycleMs : undefined;
    return (time) => {
      for (const { part, animation } of playing)
        animation.currentTime = pose ?? (part.paused ? 0 : time);
    };
  }

  async function run(player: HTMLElement, { before, after }: Clip): Promise<void> {
    const [button, scrub] = [player.querySelector('button'), player.querySelector('input')];
    const [speed, clock] = [player.querySelector('select'), player.querySelector('time')];
    if (!button || !scrub || !speed || !clock) return;
    // Something held is played too, unless the hold is what changed.
    const isHeld = before?.motion?.heldAt !== after.motion?.heldAt;
    const screens = player.querySelectorAll<HTMLElement>('.screen');
    const sides = await Promise.all(
      [before, after].flatMap((side, index) => {
        const screen = screens[index];
        return side && screen ? [show(screen, side, isHeld)] : [];
      }),
    );

    // Several cycles, so that a small difference in their length has time to show.
    const ends = [before, after].flatMap((side) =>
      (side?.motion?.parts ?? []).map(({ cycleMs, delayMs, repeats }) =>
        repeats === 'forever'
          ? 5 * cycleMs + (delayMs < cycleMs ? 0 : delayMs)
          : delayMs + repeats * cycleMs + REST,
      ),
    );
    const length = Math.max(1, ...ends);
    scrub.max = `${Math.round(length)}`;
    scrub.step = `${10 ** Math.max(0, Math.floor(Math.log10(length / 200)))}`;

    let [time, last, isPlaying] = [0, 0, false];
    const setTime = (next: number): void => {
      time = next;
      for (const side of sides) side(time);
      scrub.valueAsNumber = time;
      scrub.ariaValueText = clock.textContent = `${Math.round(time)} ms`;
    };
    const setPlaying = (next: boolean): void => {
      isPlaying = next;
      button.textContent = next ? 'Pause' : 'Play';
    };
    button.addEventListener('click', () => setPlaying(!isPlaying));
    scrub.addEventListener('input', () => {
      setPlaying(false);
      setTime(scrub.valueAsNumber);
    });
    setTime(0);
    setPlaying(!matchMedia('(prefers-reduced-motion: reduce)').matches);
    button.disabled = scrub.disabled = speed.disabled = false;
    requestAnimationFrame(function tick(now) {
      if (isPlaying && last) setTime((time + (now - last) * Number(speed.value)) % length);
      last = now;
      requestAnimationFrame(tick);
    });
  }

  for (const player of document.querySelectorAll<HTMLElement>('[data-clip]')) {
    const clip = clips[player.dataset.clip ?? ''];
    if (clip) void run(player, clip);
  }

  for (const slider of document.querySelectorAll<HTMLInputElement>('.closely input')) {
    slider.addEventListener('input', () =>
      slider.closest('details')?.style.setProperty('--at', `${slider.value}%`),
    );
  }

  for (const button of document.querySelectorAll<HTMLElement>('.command button')) {
    button.addEventListener('click', () => {
      const code = button.previousElementSibling;
      if (!code) return;
      // Where there is no clipboard, the selection is ready to be copied by hand.
      getSelection()?.selectAllChildren(code);
      void navigator.clipboard?.writeText(code.textContent).then(
        () => (button.textContent = 'Copied'),
        () => {},
      );
    });
    button.addEventListener('blur', () => (button.textContent = 'Copy'));
  }
}
