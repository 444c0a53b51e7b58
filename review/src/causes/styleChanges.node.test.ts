import { expect, test } from 'vitest';
import type { Declaration, Styled } from '../records/stylesFile.ts';
import { styleChanges } from './styleChanges.ts';

const box = { x: 0, y: 0, width: 10, height: 10 };
const rule = (property: string, value: string, selector = '.a', file = 'src/Card.css') => ({
  property,
  value,
  selector,
  file,
});

/** Its look follows its declarations, unless one is given. */
function element(depth: number, declarations: Declaration[], more: Partial<Styled> = {}): Styled {
  const look = JSON.stringify(declarations);
  return {
    depth,
    tag: 'div',
    owner: 'Page',
    text: '',
    box: { ...box },
    look,
    declarations,
    ...more,
  };
}

const lines = (before: Styled[], after: Styled[]) =>
  styleChanges(before, after).map(({ name, words }) => `${name}: ${words}`);

test('an edited rule is named after its file, and a default by itself', () => {
  const page = (padding: string, tint: string) => [
    element(0, [rule('padding', padding)]),
    element(1, [rule('color', `var(--tint, ${tint})`, '.b', 'src/ui.css')]),
  ];
  expect(lines(page('10px', 'rgb(0 0 0)'), page('14px', 'red'))).toEqual([
    'Card: padding 10px → 14px',
    'ui.css: color rgb(0 0 0) → red',
  ]);
});

test('a rule with no file and no class is one edit, whatever components it styles', () => {
  const page = (value: string) =>
    ['Header', 'Footer'].map((owner) =>
      element(0, [{ property: 'color', value, selector: '*' }], {
        owner,
        file: `src/${owner}.tsx`,
      }),
    );
  const edits = styleChanges(page('red'), page('blue')).map(({ key, file }) => [key, file]);
  expect(edits).toEqual(Array(2).fill(['Global rule * color red → blue', undefined]));
});

test('another way to write the same, and an edit to what is not displayed, are no causes', () => {
  const page = (value: string) => [
    element(0, [rule('margin', value)], { look: 'same' }),
    element(1, [rule('padding', value)], { box: undefined }),
  ];
  expect(lines(page('0'), page('0px'))).toEqual([]);
});

test('a token counts where it is read, also through another, and marks its readers', () => {
  const page = (colour: string) => [
    element(0, [
      rule('--blue', colour),
      rule('--unused', `${colour}0`),
      rule('--link', 'var(--blue)'),
    ]),
    element(1, [rule('color', 'var(--link)', '.b')], { look: colour, box: { ...box, x: 7 } }),
  ];
  expect(styleChanges(page('#00f'), page('#00a'))).toMatchObject([
    { words: '--blue #00f → #00a', marks: { after: [{ x: 7 }] } },
  ]);
});

test('all that another class brings is one cause, and a measured place follows from it', () => {
  const page = (name: string, [a = '', b = '', left = '']: string[]) => [
    element(0, [rule('gap', a, name, 'app.css'), rule('padding', b, name, 'app.css')]),
    element(1, [{ property: 'left', value: left }]),
  ];
  expect(
    lines(page('.small', ['1px', '2px', '3px']), page('.large', ['4px', '5px', '6px'])),
  ).toEqual(['Page: gap 1px → 4px, padding 2px → 5px']);
});

test('a rule that no longer applies is named, and not the reset that it covered', () => {
  const reset = (property: string, value: string) => rule(property, value, '*', 'src/Reset.css');
  const covered = [element(0, [reset('margin', '0'), rule('opacity', '0.2')])];
  const bare = [element(0, [reset('margin', '0'), reset('opacity', '1')])];
  expect([...lines(covered, bare), ...lines(bare, covered)]).toEqual([
    'Card: opacity 0.2 → 1',
    'Card: opacity 1 → 0.2',
  ]);
});

test('what a class brings to the elements inside is the same cause, and a pseudo-element is named', () => {
  const page = (name: string, size: string) => [
    element(0, [rule('gap', size, name)]),
    element(1, [rule('height', size, `${name}::after`)], { tag: 'div::after' }),
  ];
  expect(lines(page('.row', '1px'), page('.column', '2px'))).toEqual([
    'Card: gap 1px → 2px, ::after height 1px → 2px',
  ]);
});

test('a branch that is put between like elements is one cause, and shifts no style', () => {
  const [first, last] = [element(1, [rule('order', '1')]), element(1, [rule('order', '2', '.z')])];
  const added = [element(1, [rule('order', '3', '.new')]), element(2, [], { tag: 'b' })];
  const top = element(0, []);
  expect(lines([top, first, last], [top, first, ...added, last])).toEqual(['Page: <div> added']);
  expect(lines([top, first, ...added, last], [top, first, last])).toEqual(['Page: <div> removed']);
});

test('an attribute and a text are named', () => {
  const page = (r: string, text: string) => [
    element(0, [{ property: 'r', value: r, isAttribute: true }], { tag: 'circle', look: '' }),
    element(0, [], { text }),
  ];
  expect(lines(page('4', 'Save'), page('5', 'Keep'))).toEqual([
    'Page: <circle> r 4 → 5',
    "Page: text 'Save' → 'Keep'",
  ]);
});
