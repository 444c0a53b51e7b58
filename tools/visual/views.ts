import { INITIAL_VIEWPORTS, MINIMAL_VIEWPORTS } from 'storybook/viewport';
import { THEMES, type Theme } from './baselines.ts';

export interface Size {
  width: number;
  height: number;
}

export const VIEWPORT: Size = { width: 1200, height: 1000 };

type Length = number | string;

/** As a global of Storybook's, or in a mode of Chromatic's. */
type Viewport = Length | { value?: string; isRotated?: boolean; width?: Length; height?: Length };

interface Mode extends Record<string, unknown> {
  theme?: string;
  viewport?: Viewport;
  disable?: boolean;
}

/** The parameters of a story that say how it is reviewed. */
export interface Parameters {
  chromatic?: {
    modes?: Record<string, Mode | undefined>;
    viewports?: number[];
    delay?: number;
    disableSnapshot?: boolean;
    disable?: boolean;
    ignoreSelectors?: string[];
    cropToViewport?: boolean;
    prefersReducedMotion?: 'reduce' | 'no-preference';
    forcedColors?: 'active' | 'none';
    media?: 'print';
  };
  viewport?: {
    options?: Record<string, { styles?: { width?: Length; height?: Length } }>;
    defaultViewport?: string;
  };
  review?: { blank?: boolean; ignoreAnimations?: string[] };
}

export interface Story {
  id: string;
  parameters: Parameters;
  globals: Mode;
}

/** One playing of a story. */
export interface View {
  /** What its files are named after. */
  id: string;
  story: Story;
  globals: Mode;
  viewport: Size;
  /** Those of which there is a picture. A story that is left out is still played. */
  themes: Theme[];
}

function pixels(length: Length | undefined, whole: number): number {
  if (length === undefined) return whole;
  const [, number, unit = 'px'] = /^([\d.]+)(px|pct|%|r?em)?$/.exec(String(length)) ?? [];
  const scale = unit === 'px' ? 1 : unit.endsWith('em') ? 16 : whole / 100;
  const result = Math.round(Number(number) * scale);
  if (!(result > 0)) throw new Error(`The viewport has the length "${length}". Give it in px.`);
  return result;
}

function sizeOf(viewport: Viewport | undefined, { viewport: settings }: Parameters): Size {
  const given = typeof viewport === 'object' ? viewport : { value: viewport?.toString() };
  const { value, isRotated = false, ...lengths } = given ?? {};
  const known: Required<Parameters>['viewport']['options'] = {
    ...INITIAL_VIEWPORTS,
    ...MINIMAL_VIEWPORTS,
    ...settings?.options,
    responsive: { styles: {} },
    reset: { styles: {} },
  };
  const [, width, height] = /^(\d\w*)(?:-(\d\w*))?$/.exec(value ?? '') ?? [];
  const styles = value ? (known[value]?.styles ?? (width && { width, height })) : lengths;
  if (!styles)
    throw new Error(
      `There is no viewport "${value}". Add it to the parameter \`viewport.options\`.`,
    );
  const [across, down] = [
    pixels(styles.width, VIEWPORT.width),
    pixels(styles.height, VIEWPORT.height),
  ];
  return isRotated ? { width: down, height: across } : { width: across, height: down };
}

/** The usual view, in both themes, and one for each other mode that the story asks for. */
export function viewsOf(story: Story): View[] {
  const { id, parameters, globals } = story;
  const { modes = {}, viewports = [], disableSnapshot, disable } = parameters.chromatic ?? {};
  const viewport = globals.viewport ?? parameters.viewport?.defaultViewport;
  const view = (name: string, mode: Mode, themes: Theme[]): View => ({
    id: name ? `${id}@${name.toLowerCase().replace(/[^\p{L}\p{N}]+/gu, '-')}` : id,
    story,
    globals: mode,
    viewport: sizeOf(mode.viewport ?? viewport, parameters),
    themes,
  });
  if (disableSnapshot ?? disable) return [view('', {}, [])];

  const usual = THEMES.filter((theme) => !modes[theme]?.disable);
  const views = [
    view('', {}, usual),
    ...viewports.map((width) => view(`${width}px`, { viewport: width }, usual)),
    ...Object.entries(modes).flatMap(([name, { disable: isOff, ...mode } = {}]) => {
      const { theme, ...rest } = mode;
      const isUsual =
        Object.keys(rest).length === 0 && [undefined, ...THEMES].some((one) => one === theme);
      return isOff || isUsual ? [] : view(name, mode, [theme === 'dark' ? 'dark' : 'light']);
    }),
  ];
  if (new Set(views.map((one) => one.id)).size < views.length)
    throw new Error('Two of its modes differ only in case or punctuation. Rename one.');
  return views;
}
