import { expect, test } from 'vitest';
import { registryItems } from '../../tools/registry/items.js';
import { customProperties } from './customProperties.ts';

const items = registryItems();
const of = (title: string) =>
  Object.fromEntries(customProperties(items.find((item) => item.title === title)!.files));

test('a component lists the properties that it obeys, with its own defaults', () => {
  expect(of('RingSpinner')).toMatchObject({
    '--meanwhile-color': 'white',
    '--meanwhile-ring-background': 'rgba(0, 0, 0, 0.9)',
    '--meanwhile-ring-opacity-delay': '0.35 * duration',
  });
  expect(of('WheelSpinner')).toMatchObject({
    '--meanwhile-size': '40px',
    '--meanwhile-wheel-radius': '42',
  });
  expect(of('ProgressBar')).toMatchObject({ '--meanwhile-bar-width': '100%' });
  expect(of('ProgressBar')).not.toHaveProperty('--meanwhile-size');
  expect(of('compose')).toEqual({});
});

test('no default shows a private name', () => {
  expect(
    items
      .flatMap(({ files }) => customProperties(files))
      .filter(([, fallback]) => fallback.includes('--_')),
  ).toEqual([]);
});
