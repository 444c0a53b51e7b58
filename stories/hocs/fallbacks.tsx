import { choice, range } from '../parts/controls';

export const refusalControl = choice({
  undefined: undefined,
  '<p>Ask an admin.</p>': <p>Ask an admin.</p>,
  null: null,
});

export const errorFallbackControl = choice({
  undefined: undefined,
  '<p>Not just now.</p>': <p>Not just now.</p>,
  null: null,
});

export const timingArgs = { delay: 200, minDuration: 300 };

export const timingControls = { delay: range(0, 2000, 50), minDuration: range(0, 2000, 50) };

export const keepMountedControl = {
  control: { type: 'inline-radio' },
  options: [false, true, 'live'],
} as const;
