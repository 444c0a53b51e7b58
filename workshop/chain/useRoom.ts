import { useLayoutEffect, useState } from 'react';

/** Storybook's padding above a story. */
const MARGIN = 16;

/** The height that the window has left under `story` at its tallest so far, in px. It is also set as `--chain-room`. */
export function useRoom(story: Element | undefined): number {
  const [room, setRoom] = useState(Infinity);
  useLayoutEffect(() => {
    if (!story) return undefined;
    let tallest = 0;
    const measure = (): void => {
      tallest = Math.max(tallest, story.getBoundingClientRect().height);
      const left = innerHeight - tallest - MARGIN;
      document.body.style.setProperty('--chain-room', `${left}px`);
      setRoom(left);
    };
    const measureAfresh = (): void => {
      tallest = 0;
      measure();
    };
    // In the next frame, since the room decides whether the page has a scrollbar, and so the story's size.
    const observer = new ResizeObserver(() => requestAnimationFrame(measure));
    observer.observe(story);
    addEventListener('resize', measureAfresh);
    measure();
    return () => {
      observer.disconnect();
      removeEventListener('resize', measureAfresh);
    };
  }, [story]);
  return room;
}
