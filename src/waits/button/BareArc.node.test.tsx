import { renderToStaticMarkup as html } from 'react-dom/server';
import { expect, test } from 'vitest';
import { ArcSpinner } from '../../spinners/ArcSpinner';
import { BareArc } from './BareArc';

test('it is ArcSpinner to the letter', () => {
  expect(html(<BareArc />)).toBe(html(<ArcSpinner decorative />));
});
