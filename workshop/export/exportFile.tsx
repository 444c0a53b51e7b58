import { renderToStaticMarkup } from 'react-dom/server';
import { withFullMotion } from '../motion/applyMotion';
import { resolveColour, toHex } from '../colours';
import { usableArgs } from '../controls/usableArgs';
import { findItem } from '../docs/findItem';
import type { Args, ExportRequest } from '../messages';
import type { IndicatorInfo } from '../indicatorsByName';
import { ExportError, type Drawing, type Rgba } from './Drawing';
import { FORMATS, LIMITS } from './formats';
import { readDrawing } from './readDrawing';
import { toGif } from './toGif';
import { toHtml } from './toHtml';
import { toLottie } from './toLottie';
import { toSvg } from './toSvg';

/** The args as the indicator uses them. It refuses if that is not how one of the `checked` was given. */
function checkedArgs(subject: IndicatorInfo, { args: given, checked = [] }: ExportRequest): Args {
  const { name, fields } = subject;
  const { args, overruled } = usableArgs(subject, given);
  for (const prop of checked) {
    const field = fields.find((one) => one.name === prop);
    if (!field)
      throw new ExportError(
        `${name} has no prop "${prop}". It has: ${fields.map((one) => one.name).join(', ')}.`,
      );
    if (args[prop] !== given[prop] && !overruled.includes(prop))
      throw new ExportError(
        `${name} cannot use ${JSON.stringify(given[prop]).slice(0, 80)} as "${prop}". ${prop in args ? `The nearest that it can is ${JSON.stringify(args[prop])}.` : field.description}`,
      );
  }
  return args;
}

/** Props that mean the same away from this page: with no `var()`, and with plain colours. */
function resolved({ fields }: IndicatorInfo, args: Args, stage: HTMLElement): Args {
  const entries = fields.map(({ name, kind }) => {
    const value = args[name];
    if (typeof value !== 'string' || !value || kind === 'text') return [name, value];
    stage.style.setProperty('--probe', value);
    const plain = getComputedStyle(stage).getPropertyValue('--probe');
    stage.style.removeProperty('--probe');
    if (!plain)
      throw new ExportError(
        `"${name}" is ${value.slice(0, 80)}, which has no value in this theme.`,
      );
    return [
      name,
      kind === 'colour' && CSS.supports('color', plain)
        ? toHex(resolveColour(plain, stage))
        : plain,
    ];
  });
  return Object.fromEntries(entries);
}

/** The stylesheets that copying it would bring, the shared one first. */
async function stylesOf(name: string): Promise<string> {
  const item = await findItem(name);
  if (!item) throw new Error(`The registry has no item for ${name}.`);
  return item.files
    .flatMap(({ path, content }) => (path.endsWith('.css') ? content : []))
    .toReversed()
    .join('\n');
}

function expectWithinLimits(
  { width, height, cycleMs }: Drawing,
  { format, scale = 1 }: ExportRequest,
): void {
  const { side, shortest, longest } = LIMITS[format === 'gif' ? 'gif' : 'vector'];
  const longer = Math.max(width, height) * (format === 'gif' ? scale : 1);
  const file = `The ${FORMATS[format].name} file`;
  if (longer > side || Math.min(width, height) < 1)
    throw new ExportError(
      `${file} would be ${Math.round(longer)} px on its longer side, and can be 1 to ${side}. Change the size.`,
    );
  // The encoder leaves out a change that is one row high.
  if (format === 'gif' && height * scale <= 1)
    throw new ExportError(
      `${file} would be 1 px high, and needs 2. Raise its scale or the height.`,
    );
  if (cycleMs && (cycleMs < shortest || cycleMs > longest))
    throw new ExportError(
      `${file} would last ${cycleMs} ms, and can last ${shortest} to ${longest}. Change the duration.`,
    );
}

/** The toolbar's background if that is one colour, and otherwise the theme's. */
function pageColour(stage: HTMLElement): Rgba {
  const shown = resolveColour(getComputedStyle(document.body).backgroundColor, stage);
  return shown[3] === 1 ? shown : resolveColour('var(--page)', stage);
}

/** Draws the indicator once more, unseen, inside the story's frame, and writes that as a file. */
export async function exportFile(subject: IndicatorInfo, wanted: ExportRequest): Promise<Blob> {
  const { name, Indicator } = subject;
  const { format, background = 'var(--page)', scale = 1 } = wanted;
  const args = checkedArgs(subject, wanted);
  if (!CSS.supports('color', background))
    throw new ExportError(
      `The background "${background.slice(0, 80)}" is not a CSS colour. Try "white" or "transparent".`,
    );
  const css = format === 'html' ? await stylesOf(name) : '';

  const stage = document.createElement('div');
  // What fills its parent gets this much.
  stage.style.cssText =
    'position: fixed; top: 0; left: 0; width: 200px; height: 200px; line-height: 0; opacity: 0; pointer-events: none';
  (document.querySelector('.frame') ?? document.body).append(stage);
  try {
    stage.innerHTML = renderToStaticMarkup(<Indicator {...resolved(subject, args, stage)} />);
    const root = stage.firstElementChild;
    if (!(root instanceof HTMLElement)) throw new Error(`${name} rendered nothing.`);
    if (format === 'html') return new Blob([toHtml(root, name, css)], { type: 'text/html' });

    const drawing = withFullMotion(() => readDrawing(root));
    expectWithinLimits(drawing, wanted);
    if (format === 'svg') return new Blob([toSvg(drawing)], { type: 'image/svg+xml' });
    if (format === 'json') return new Blob([toLottie(drawing, name)], { type: 'application/json' });
    if (format === 'tsx') {
      const { toTsx } = await import('./toTsx');
      return new Blob(
        [await toTsx(drawing, name, { text: resolveColour('currentColor', stage), args })],
        {
          type: 'text/plain',
        },
      );
    }
    const isCutOut = resolveColour(background, stage)[3] === 0;
    const isAsPage = isCutOut || background === 'var(--page)';
    return await toGif(drawing, {
      scale,
      isCutOut,
      background: isAsPage ? pageColour(stage) : resolveColour(background, stage),
    });
  } finally {
    stage.remove();
  }
}
