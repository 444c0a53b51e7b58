/** By the ending of the file. */
export const FORMATS = {
  tsx: { name: 'React', about: 'One short .tsx file, which needs nothing else.' },
  html: { name: 'HTML', about: 'For a splash in index.html, or a page without React.' },
  svg: { name: 'SVG', about: 'Animated, for an image tag.' },
  json: { name: 'Lottie', about: 'Shapes and keyframes, for a native app.' },
  gif: { name: 'GIF', about: 'For Figma, slides and chat.' },
} as const;

export type Format = keyof typeof FORMATS;

/** What the indicator `name` can leave as. Text and gradients are not shapes, so they are not drawn. */
export function formatsOf(name: string): Format[] {
  return /^[A-Z]\w*Spinner$|^ProgressBar$/.test(name)
    ? ['tsx', 'html', 'svg', 'json', 'gif']
    : ['html'];
}

/** Of a drawn file: its longer side in px, and one cycle in ms. */
export const LIMITS = {
  vector: { side: 4096, shortest: 20, longest: 60_000 },
  gif: { side: 800, shortest: 100, longest: 10_000 },
};
