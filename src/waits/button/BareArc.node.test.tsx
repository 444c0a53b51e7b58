import { renderToStaticMarkup as html } from 'react-dom/server';
import { expect, test } from 'vitest';
import { ArcSpinner } from '../../spinners/ArcSpinner';
import { RingSpinner } from '../../spinners/RingSpinner';
import { BareArc } from './BareArc';
import { BareRing } from '../loading/BareRing';

test('each is its spinner to the letter', () => {
  expect(html(<BareArc />)).toBe(html(<ArcSpinner decorative />));
  expect(html(<BareRing label="Busy" />)).toBe(html(<RingSpinner label="Busy" />));
});
