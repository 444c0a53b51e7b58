import * as babel from 'prettier/plugins/babel';
import * as estree from 'prettier/plugins/estree';
import { format } from 'prettier/standalone';
import { checksum } from '../../review/src/checksum.ts';
import { literal } from '../handoff/code';
import type { Args } from '../messages';
import type { Drawing, Group, Rgba, Shape } from './Drawing';
import { opaque, short, toJsxShapes } from './toJsxShapes';
import { toPartStyles } from './toPartStyles';

const shapesIn = (one: Group | Shape): Shape[] =>
  'children' in one ? one.children.flatMap(shapesIn) : [one];

/** The colour that most shapes have, a background aside. The prop `color` changes it. */
function mainColour({ children }: Group): string {
  const shapes = children.filter((child) => 'children' in child).flatMap(shapesIn);
  const colours = shapes.flatMap(({ stroke, fill }) =>
    [stroke?.colour, fill].flatMap((one) => (one ? opaque(one) : [])),
  );
  const [most] = [...Map.groupBy(colours, (colour) => colour).values()].toSorted(
    (a, b) => b.length - a.length,
  );
  return most?.[0] ?? '#000000';
}

export interface Tuning {
  /** The colour of the text around it. A drawing in that follows the app's text. */
  text: Rgba;
  /** The props as they were set, with their units and tokens. */
  args: Args;
}

/** A component in one file, with the props `size`, `color` and `label`. */
export function toTsx(drawing: Drawing, name: string, { text, args }: Tuning): Promise<string> {
  const { width, height, cycleMs, aria, root } = drawing;
  const main = mainColour(root);
  // Its names are its own, since it may share a page with one that was tuned otherwise.
  const id = `${name.replace(/Spinner$|^Progress/, '').toLowerCase()}-${Number.parseInt(checksum(JSON.stringify(root)), 36) % 10_000}`;
  const styles = toPartStyles(drawing, id);

  /** Each run of shapes is one `svg`. What moves is a `span`, which the compositor can move without JavaScript. */
  function content({ children }: Group): string {
    const runs: (Group | Shape[])[] = [];
    for (const child of children) {
      const last = runs.at(-1);
      if ('children' in child) runs.push(child);
      else if (Array.isArray(last)) last.push(child);
      else runs.push([child]);
    }
    return runs
      .map((run) => (Array.isArray(run) ? toJsxShapes(run, drawing, main) : part(run)))
      .join('\n');
  }
  function part(group: Group): string {
    const { className, style } = styles.of(group);
    const attributes = [
      className && `className="${className}"`,
      Object.keys(style).length > 0 && `style={${literal(style)}}`,
    ].filter(Boolean);
    const strokes =
      group.opacities && group.children.length > 1
        ? '{/* A stroke thins as it shrinks, so several make up one line. */}\n'
        : '';
    return attributes.length > 0
      ? `<span ${attributes.join(' ')}>\n${strokes}${content(group)}\n</span>`
      : content(group);
  }
  const parts = content(root);

  const reduced = [
    '@media (prefers-reduced-motion: reduce) {',
    `  .${id} { animation: ${id}-breathe 3s ease-in-out infinite; }`,
    `  .${id} span { animation: none; }`,
    '}',
    `@keyframes ${id}-breathe { 50% { opacity: 0.45; } }`,
  ];
  const tall =
    width === height ? 'height: size' : `aspectRatio: '${short(width)} / ${short(height)}'`;
  const css = [
    // A turning part is a square, whose corners would otherwise widen the page.
    `.${id} { display: inline-block; flex: none; vertical-align: middle; contain: strict; }`,
    `.${id} :is(span, svg) { position: absolute; inset: 0; width: 100%; height: 100%; overflow: visible; }`,
    ...styles.css(),
    ...(cycleMs ? reduced : []),
  ];
  const values = ['aria-valuenow', 'aria-valuemax'].flatMap((key) =>
    key in aria ? `${key}={${Number(aria[key])}}` : [],
  );

  const size =
    typeof args.size === 'string' && /^[\d.]+r?em$/.test(args.size) ? args.size : short(width);
  // A token is kept if it says what to do in an app that lacks it.
  const token =
    typeof args.color === 'string' &&
    args.color.startsWith('var(') &&
    args.color.toLowerCase().includes(main) &&
    args.color;
  const color = token || (main === opaque(text) ? 'currentColor' : main);

  const code = `import type { ReactElement } from 'react';

export interface ${name}Props {
  /** Its width: a number of px, or any CSS length. */
  size?: number | string;
  color?: string;
  /** The name that screen readers give it. */
  label?: string;
}

const css = \`
${css.map((line) => `  ${line}\n`).join('')}\`;

export function ${name}({
  size = ${literal(size)},
  color = ${literal(color)},
  label = ${literal(aria['aria-label'] ?? 'Loading')},
}: ${name}Props): ReactElement {
  const style = { width: size, ${tall}, color };
  return (
    <span role="progressbar" aria-label={label} ${values.join(' ')} className="${id}" style={style}>
      <style>{css}</style>
      ${parts}
    </span>
  );
}
`;
  return format(code, {
    parser: 'babel-ts',
    plugins: [babel, estree],
    singleQuote: true,
    printWidth: 100,
  });
}
