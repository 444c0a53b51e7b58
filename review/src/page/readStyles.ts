// Reads which declarations style each element, as they were written.
import postcss, { type AtRule, type Root as Sheet } from 'postcss';
import { checksum } from '../checksum.ts';
import type { ComponentNames } from '../Config.ts';
import { LEFT_OUT, type Box } from '../motion/createMotionWatch.ts';
import type { Root } from '../motion/createRootList.ts';
import type { Declaration, Styled } from '../records/stylesFile.ts';
import { authorOf, fiberOf, iconNameOf } from './components.ts';
import type { Poses } from './Poses.ts';
import { isGenerated, sourceOf } from './sourceOf.ts';

/** Motion has a record of its own, and the others paint nothing. */
const UNPAINTED =
  /^(animation|transition|cursor|pointer-events|(-webkit-)?user-select|touch-action|will-change)/;
const PAINTED_ATTRIBUTE =
  /^(src|srcset|poster|width|height|type|placeholder|size|rows|cols|colspan|rowspan|start|dir)$/;
const UNPAINTED_IN_SVG = /^(class|style|id|role|tabindex|focusable|xmlns.*|aria-.*|data-.*)$/;
const NOT_THE_STORY = `head, script, style, .sb-wrapper, #storybook-docs, #storybook-highlights-root, [${LEFT_OUT}]`;
const COLOUR = /#[\da-f]{3,8}\b|\b(rgb|hsl|hwb|(ok)?l(ab|ch)|color)a?\([^()]*\)/i;

const markerOf = (property: string): string => `--won-${CSS.escape(property)}`;

/** The server's port is different on each run. A script gets it in the URL of any asset that it imports. */
const withoutOrigin = (text: string): string => text.replaceAll(location.origin, '');

/** What all the stylesheets of a page declare. */
interface Found {
  declarations: Declaration[];
  fontFaces: { family: string; declaration: Declaration }[];
}

/** A `@font-face` as one declaration, so that another file for it is named. */
function fontFaceOf(rule: AtRule): Found['fontFaces'][number] {
  const given: Record<string, string> = {};
  rule.walkDecls(({ prop, value }) => void (given[prop] = value));
  const { src = '', 'font-family': name = '', ...face } = given;
  const family = name.replace(/["']/g, '');
  const value = steady(/url\(.*?\)/.exec(src)?.[0] ?? src);
  const which = checksum(
    JSON.stringify([face['font-weight'], face['font-style'], face['unicode-range']]),
  );
  return { family, declaration: { property: `@font-face ${family} ${which}`, value } };
}

/**
 * No browser tells a script which declaration won. So each stylesheet gets a twin, in which
 * `padding: 10px` is `--won-padding: 7`, where 7 is that declaration's place in `declarations`.
 * The browser's own cascade then picks among those.
 */
function twinOf(
  css: string,
  { declarations, fontFaces }: Found,
  asWritten: (text: string) => string,
): CSSStyleSheet {
  const sheet: Sheet = postcss.parse(withoutOrigin(css));
  let file: string | undefined;
  sheet.walk((node) => {
    if (node.type === 'comment') file = /^! origin: (.*)/.exec(node.text)?.[1] ?? file;
    if (node.type === 'atrule' && node.name === 'font-face') fontFaces.push(fontFaceOf(node));
    if (node.type === 'atrule' && !/^(media|supports|container|layer|scope)$/.test(node.name))
      return void node.remove();
    if (node.type !== 'decl') return undefined;
    if (UNPAINTED.test(node.prop)) return void node.remove();
    let rule = node.parent;
    while (rule && rule.type !== 'rule') rule = rule.parent && Object(rule.parent);
    const [value, selector] = [node.value, rule?.selector ?? ''].map((text) =>
      asWritten(text.replace(/\s+/g, ' ').replace(/(?<=\() | (?=\))/g, '')),
    );
    declarations.push({ property: node.prop, value: value ?? '', file, selector });
    const place = value === 'revert-layer' ? value : String(declarations.length - 1);
    node.assign({ prop: markerOf(node.prop), value: place });
    return undefined;
  });
  const twin = new CSSStyleSheet();
  twin.replaceSync(sheet.toString());
  return twin;
}

/** Without what is another on each run: the server's port, and generated ids. */
function steady(value: string): string {
  const text = withoutOrigin(value).replace(/(url\(["']?#|blob:)[^"')]*/g, '$1…');
  return text.length > 300 ? `${text.slice(0, 280)}… ${checksum(text)}` : text;
}

function inlineOf(element: Element, posed: string[]): Declaration[] {
  const props = Object.keys(element).find((name) => name.startsWith('__reactProps$'));
  const given: Record<string, unknown> = (props && Reflect.get(element, props).style) || {};
  const declarations: Declaration[] = [];
  postcss.parse(element.getAttribute('style') ?? '').walkDecls(({ prop: property, value }) => {
    if (UNPAINTED.test(property) || posed.includes(property)) return;
    // The attribute has colours as `rgb()`, however they were given.
    const written =
      given[property] ?? given[property.replace(/-(.)/g, (_, next) => next.toUpperCase())];
    declarations.push({ property, value: steady(typeof written === 'string' ? written : value) });
  });
  return declarations;
}

function attributesOf(element: Element): Declaration[] {
  const isPainted = (name: string): boolean =>
    element instanceof SVGElement ? !UNPAINTED_IN_SVG.test(name) : PAINTED_ATTRIBUTE.test(name);
  return [...element.attributes]
    .filter(({ name }) => isPainted(name))
    .map(({ name, value }) => ({ property: name, value: steady(value), isAttribute: true }));
}

/** A hash of the computed style. For an element, that leaves out what comes of layout. */
function lookOf(element: Element, pseudo: string, standard: string[]): string {
  const [map, style] = [element.computedStyleMap(), getComputedStyle(element, pseudo)];
  const values = standard.map((name) =>
    pseudo ? style.getPropertyValue(name) : String(map.get(name)),
  );
  return checksum(steady(values.join()));
}

function pseudosOf(element: Element): string[] {
  const hasContent = (pseudo: string): boolean =>
    getComputedStyle(element, pseudo).content !== 'none';
  return Object.entries({
    '::before': hasContent('::before'),
    '::after': hasContent('::after'),
    '::marker': element.matches('li, summary'),
    '::placeholder': element.matches(':placeholder-shown'),
    '::backdrop': element.matches(':modal, :popover-open'),
  }).flatMap(([pseudo, isThere]) => (isThere ? pseudo : []));
}

export function boxOf(element: Element): Box | undefined {
  const range = document.createRange();
  range.selectNodeContents(element);
  const hasNoBox = getComputedStyle(element).display === 'contents';
  if (!hasNoBox && !element.checkVisibility()) return undefined;
  const { x, y, width, height } = (hasNoBox ? range : element).getBoundingClientRect();
  const [left, top] = [Math.round(x + scrollX), Math.round(y + scrollY)];
  return { x: left, y: top, width: Math.round(width), height: Math.round(height) };
}

interface Setting {
  roots: Root[];
  names: ComponentNames;
  /** For each class of a CSS module, the name that it has in its file. */
  classes: Record<string, string>;
  poses: Poses;
}

/** The page's elements in order. */
export async function readStyles({ roots, names, classes, poses }: Setting): Promise<Styled[]> {
  const sheetsOf = (root: Root): CSSStyleSheet[] =>
    [...root.styleSheets, ...root.adoptedStyleSheets].filter(
      (sheet) =>
        sheet !== poses.sheet && !sheet.disabled && matchMedia(sheet.media.mediaText).matches,
    );
  const sources = await Promise.all(roots.map((root) => Promise.all(sheetsOf(root).map(sourceOf))));
  const sheets = roots.flatMap(sheetsOf);
  const written = sources.flat().filter((_, index) => sheets[index] && !isGenerated(sheets[index]));
  // A CSS module also exports its `@value`s, which are no names and have to stay as they are.
  const used = new Set(
    written.flatMap((css) => css.match(/(?<=\.|keyframes )[a-z_-][\w-]*/gi) ?? []),
  );
  // Failing a list of them, Vite's own pattern for a CSS module gives the name away.
  const asWritten = (text: string): string =>
    text.replace(/[\w-]+/g, (word) =>
      used.has(word) && Object.hasOwn(classes, word)
        ? (classes[word] ?? word)
        : word.replace(/^_(.+)_\w{5}_\d+$/, '$1'),
    );
  const inRules = new Map<string, boolean>();
  function classesOf(className: unknown): string[] {
    const all = typeof className === 'string' ? (className.match(/\S+/g) ?? []) : [];
    for (const name of all.filter((one) => !inRules.has(one)))
      inRules.set(
        name,
        written.some((css) => css.includes(`.${CSS.escape(name)}`)),
      );
    return all.filter((name) => inRules.get(name)).map(asWritten);
  }

  const found: Found = { declarations: [], fontFaces: [] };
  const { declarations } = found;
  const twins = sources.map((all) => all.map((css) => twinOf(css, found, asWritten)));
  const families = new Set<string>();

  /** Who wrote the element, and its classes. Some of those may come from further out, by `className`. */
  function sourceOfElement(element: Element): Partial<Styled> {
    const author = authorOf(fiberOf(element), names);
    const passed = classesOf(author?.fiber.memoizedProps?.className);
    const caller = author && passed.length > 0 ? authorOf(author.fiber, names) : undefined;
    return {
      owner: author?.name,
      file: author?.file,
      classes: classesOf(element.getAttribute('class')),
      passed:
        passed.length > 0
          ? { classes: passed, owner: caller?.name, file: caller?.file }
          : undefined,
      icon: element instanceof SVGSVGElement ? iconNameOf(element) : undefined,
    };
  }
  const markers = [...new Set(declarations.map(({ property }) => markerOf(property)))];
  const uninherited = new CSSStyleSheet();
  uninherited.replaceSync(
    markers.map((name) => `@property ${name} { syntax: '*'; inherits: false }`).join(''),
  );
  twins[0]?.push(uninherited);
  const standard = [...getComputedStyle(document.body)].filter(
    (name) => !name.startsWith('--') && !UNPAINTED.test(name),
  );

  function describe(element: Element, depth: number, pseudo: string = ''): Styled {
    const style = getComputedStyle(element, pseudo);
    const won = markers.flatMap(
      (name) => declarations[parseInt(style.getPropertyValue(name))] ?? [],
    );
    const inline = pseudo ? [] : inlineOf(element, poses.inlineOn(element));
    const byProperty = new Map([...won, ...inline].map((one) => [one.property, one]));
    const withColours = [...byProperty.values()].map((one) => {
      const computed = style.getPropertyValue(one.property);
      const isColour =
        !/var\(|inherit|initial|unset|currentcolor/i.test(computed) &&
        CSS.supports('color', computed);
      return { ...one, colour: isColour ? computed : COLOUR.exec(computed)?.[0] };
    });
    families.add(style.fontFamily);
    const texts = [...element.childNodes].filter((node) => node instanceof Text && !pseudo);
    return {
      depth,
      tag: element.localName + pseudo,
      ...(pseudo ? { owner: authorOf(fiberOf(element), names)?.name } : sourceOfElement(element)),
      text: steady(
        texts
          .map(({ textContent }) => textContent)
          .join('')
          .replace(/\s+/g, ' ')
          .trim(),
      ),
      box: boxOf(element),
      look: lookOf(element, pseudo, standard),
      declarations: [...withColours, ...(pseudo ? [] : attributesOf(element))],
    };
  }

  function walk(element: Element, depth: number): Styled[] {
    if (element.matches(NOT_THE_STORY)) return [];
    const shadow = roots.find((root) => root instanceof ShadowRoot && root.host === element);
    return [
      describe(element, depth),
      ...pseudosOf(element).map((pseudo) => describe(element, depth + 1, pseudo)),
      ...[...(shadow?.children ?? []), ...element.children].flatMap((child) =>
        walk(child, depth + 1),
      ),
    ];
  }

  const own = roots.map((root) => [...root.adoptedStyleSheets]);
  try {
    roots.forEach((root, index) => root.adoptedStyleSheets.push(...(twins[index] ?? [])));
    const elements = walk(document.documentElement, 0);
    const inUse = found.fontFaces.filter(({ family }) =>
      [...families].some((list) => list.includes(family)),
    );
    elements[0]?.declarations.push(...inUse.map(({ declaration }) => declaration));
    return elements;
  } finally {
    roots.forEach((root, index) => (root.adoptedStyleSheets = own[index] ?? []));
  }
}
