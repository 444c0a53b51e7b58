import { expect, test } from 'vitest';
import { viewsOf, type Story } from './views.ts';

const usual = { light: { theme: 'light' }, dark: { theme: 'dark' } };
const views = (parameters: Story['parameters'], globals: Story['globals'] = {}) =>
  viewsOf({ id: 'a--b', parameters, globals }, usual).map(
    ({ id, viewport, themes }) => `${id} ${viewport.width}×${viewport.height} ${themes.join()}`,
  );

test.each([
  [{ value: 'mobile1' }, '320×568'],
  [{ value: 'mobile1', isRotated: true }, '568×320'],
  ['iphone6', '375×667'],
  [{ value: 'ours' }, '480×500'],
  [{ value: '400-50pct' }, '400×500'],
  [{ width: '800px' }, '800×1000'],
  [375, '375×1000'],
])('the viewport %j is %s', (viewport, size) => {
  const options = { ours: { styles: { width: '30em', height: '50%' } } };
  expect(views({ viewport: { options } }, { viewport })).toEqual([`a--b ${size} light,dark`]);
});

test('each other mode is a view, unless it is turned off', () => {
  const modes = {
    ...usual,
    dark: { theme: 'dark', disable: true },
    'Dark phone': { theme: 'dark', viewport: 375 },
    rtl: { dir: 'rtl', disable: true },
  };
  expect(views({ chromatic: { modes, viewports: [600] } })).toEqual([
    'a--b 1200×1000 light',
    'a--b@600px 600×1000 light',
    'a--b@dark-phone 375×1000 dark',
  ]);
  expect(views({ chromatic: { modes, disableSnapshot: true } })).toEqual(['a--b 1200×1000 ']);
});

test('a viewport that is not known, and modes that would share their files, are errors', () => {
  expect(() => views({}, { viewport: 'phablet' })).toThrow('no viewport "phablet"');
  expect(() => views({}, { viewport: { width: 'wide' } })).toThrow('"wide"');
  const modes = { 'a b': { dir: 'rtl' }, 'A-B': { dir: 'ltr' } };
  expect(() => views({ chromatic: { modes } })).toThrow('Rename one');
});

test("without modes, the toolbar's themes count, and without those there is one picture", () => {
  const toolbarThemes = {
    Light: { look: 'day' },
    dark: { look: 'night' },
    'dark-hc': { look: 'dark-hc' },
  };
  const of = (more: Partial<Story>) =>
    viewsOf({ id: 'a--b', parameters: {}, globals: {}, ...more }).map(
      ({ id, themes, globals }) =>
        `${id} ${themes.map((one) => `${one}:${String(globals[one]?.look)}`).join()}`,
    );
  expect(of({})).toEqual(['a--b light:undefined']);
  expect(of({ toolbarThemes })).toEqual(['a--b light:day,dark:night', 'a--b@dark-hc dark:dark-hc']);
  expect(of({ toolbarThemes, globals: { look: 'night' } })).toEqual(['a--b light:undefined']);
  const parameters = { chromatic: { modes: { phone: { viewport: 375 } } } };
  expect(of({ toolbarThemes, parameters })).toEqual(['a--b@phone light:undefined']);
});
