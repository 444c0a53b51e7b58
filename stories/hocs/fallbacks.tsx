import { ArcSpinner } from '../../src/spinners/ArcSpinner';
import { Skeleton } from '../../src/spinners/Skeleton';
import { choice, range } from '../parts/controls';

/** A select for a `fallback` option. Each choice is labelled with its own code. */
export const fallbackControl = choice({
  undefined: undefined,
  '<ArcSpinner />': <ArcSpinner />,
  '<Skeleton lines={4} />': <Skeleton lines={4} />,
  null: null,
});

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
