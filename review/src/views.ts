import { INITIAL_VIEWPORTS, MINIMAL_VIEWPORTS } from 'storybook/viewport';
import { THEMES, type Theme } from './baselines.ts';
import type { Length, Mode, Viewport } from './Mode.ts';
import type { Tolerance } from './records/pictureFile.ts';

export interface Size {
  width: number;
  height: number;
}

export const VIEWPORT: Size = { width: 1200, height: 1000 };

/** The parameters of a story that say how it is reviewed. */
export interface Parameters {
  chromatic?: Tolerance & {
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
    /** Its name before Storybook 9. */
    viewports?: Record<string, { styles?: { width?: Length; height?: Length } }>;
    defaultViewport?: string;
  };
  review?: { blank?: boolean; ignoreAnimations?: string[] };
}

export interface Story {
  id: string;
  parameters: Parameters;
  hasPlay?: boolean;
  /** Those that the story sets for itself. */
  globals: Mode;
  /** A mode for each theme that the Storybook's toolbar offers. */
  toolbarThemes?: Record<string, Mode>;
  /** The viewport that the Storybook starts with. */
  initialViewport?: Viewport;
}

/** One playing of a story. */
export interface View {
  /** What its files are named after. */
  id: string;
  story: Story;
  viewport: Size;
  /** The globals for each theme that it can be shown in. */
  globals: Partial<Record<Theme, Mode>>;
  /** Those of which there is a picture. A story that is left out is still played. */
  themes: Theme[];
}

function pixels(length: Length | undefined, whole: number): number {
  if (length === undefined) return whole;
  const [, number, unit = 'px'] = /^([\d.]+)(px|pct|%|v[wh]|r?em)?$/.exec(String(length)) ?? [];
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
    ...settings?.viewports,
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

const isDark = (mode: Mode): boolean =>
  Object.values(mode).some((value) => typeof value === 'string' && /dark/i.test(value));

/** The story's own modes, or else the project's, or else the themes of the toolbar. */
function modesOf(story: Story, projectModes?: Record<string, Mode>): [string, Mode][] {
  const own = Object.entries(story.parameters.chromatic?.modes ?? {});
  if (own.length > 0)
    return own.map(([name, mode]) => [name, { ...projectModes?.[name], ...mode }]);
  // A global that the story sets cannot be switched.
  const isFree = (mode: Mode): boolean =>
    Object.keys(mode).every((name) => !(name in story.globals));
  return Object.entries(projectModes ?? story.toolbarThemes ?? {}).filter(([, mode]) =>
    isFree(mode),
  );
}

/**
 * The usual view, and one for each other mode that the story asks for. The modes named "light" and "dark"
 * are the two themes of the usual view. Without any mode, it has one picture.
 */
export function viewsOf(story: Story, projectModes?: Record<string, Mode>): View[] {
  const { id, parameters, globals } = story;
  const { viewports = [], disableSnapshot, disable } = parameters.chromatic ?? {};
  const viewport =
    globals.viewport ?? parameters.viewport?.defaultViewport ?? story.initialViewport;
  const view = (name: string, modes: View['globals'], themes: Theme[], size?: Viewport): View => ({
    id: name ? `${id}@${name.toLowerCase().replace(/[^\p{L}\p{N}]+/gu, '-')}` : id,
    story,
    globals: modes,
    viewport: sizeOf(size ?? viewport, parameters),
    themes,
  });

  const modes = modesOf(story, projectModes);
  const themed = THEMES.flatMap((theme) => {
    const [, mode] =
      modes.find(([name, one]) => name.toLowerCase() === theme && !one.viewport) ?? [];
    return mode ? [[theme, mode] as const] : [];
  });
  const usual: View['globals'] = themed.length > 0 ? Object.fromEntries(themed) : { light: {} };
  if (disableSnapshot ?? disable) return [view('', usual, [])];

  const themes = THEMES.filter((theme) => usual[theme] && !usual[theme].disable);
  // One that only repeats a theme would give the same picture again.
  const others = modes.filter(
    ([, { disable: isOff, ...mode }]) =>
      !isOff && !themed.some(([, one]) => Object.keys(mode).every((key) => mode[key] === one[key])),
  );
  const views = [
    ...(themed.length > 0 || others.length === 0 ? [view('', usual, themes)] : []),
    ...viewports.map((width) => view(`${width}px`, usual, themes, width)),
    ...others.map(([name, mode]) => {
      const theme = isDark(mode) ? 'dark' : 'light';
      const both = { ...projectModes, [theme]: { ...projectModes?.[theme], ...mode } };
      return view(name, { light: both.light, dark: both.dark }, [theme], mode.viewport);
    }),
  ];
  if (new Set(views.map((one) => one.id)).size < views.length)
    throw new Error('Two of its modes differ only in case or punctuation. Rename one.');
  return views;
}
