// What apps put their stylesheets through, as the real tools do it.
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import cssnano from 'cssnano';
import advanced from 'cssnano/presets/advanced';
import postcss from 'postcss';
import { PurgeCSS } from 'purgecss';
import { compile } from 'tailwindcss';
import tailwindcss3 from 'tailwindcss-3';

export function packageFile(path: string): string {
  return readFileSync(createRequire(import.meta.url).resolve(path), 'utf8');
}

async function through(plugin: postcss.AcceptedPlugin, css: string): Promise<string> {
  return (await postcss(plugin).process(css, { from: undefined })).css;
}

/** Tailwind 3's reset and `classes`. It also runs over any other stylesheet of the app, as `css`. */
export function tailwind3(
  classes: string,
  css: string = '@tailwind base; @tailwind utilities;',
): Promise<string> {
  return through(tailwindcss3({ content: [{ raw: classes }] }), css);
}

export async function tailwind4(classes: string): Promise<string> {
  return (await compile(packageFile('tailwindcss/index.css'))).build(classes.split(' '));
}

/** Tailwind 4 with the classes that `html` has, and a theme of the app's. */
export async function tailwindFor(html: string, theme: string = ''): Promise<string> {
  const classes = [...html.matchAll(/class="(.*?)"/g)].flatMap(([, names = '']) =>
    names.split(' '),
  );
  return (await compile(packageFile('tailwindcss/index.css') + theme)).build(classes);
}

export function minify(css: string, preset: 'default' | 'advanced'): Promise<string> {
  return through(cssnano(preset === 'advanced' ? { preset: advanced } : {}), css);
}

/** `css` without the rules, keyframes and custom properties that `js` seems not to use. */
export async function purge(css: string, js: string): Promise<string> {
  const content = [{ raw: js, extension: 'js' }];
  const [result] = await new PurgeCSS().purge({
    css: [{ raw: css }],
    content,
    keyframes: true,
    variables: true,
  });
  return result?.css ?? '';
}
