import type { Mode } from './Mode.ts';

/** What `meanwhile-review.config.js` may export as its default. Paths are from that file's folder. */
export interface Config {
  /** The folder of the approved files. */
  baselines: string;
  /** The folder of Storybook's own `main` and `preview`. */
  configDir: string;
  /** Modes for a story that has no `chromatic.modes`. One of the same name adds to a story's own. */
  modes?: Record<string, Mode>;
  /** Folders of `.ttf` and `.otf` files, for text that neither the page's fonts nor the browser's can draw. */
  fonts: string[];
  /** Fails a story that is blank, leaves an uncaught error or asks another host for anything, and approves nothing while one is broken. */
  strict: boolean;
  /** A selector. A picture of a story that has such an element starts at the top left of the page, and holds all of it. */
  frame?: string;
  /** Added to the page of every story. */
  css: string;
  /** Globs of the files in which a change calls for a new build. By default, all that git does not ignore. */
  inputs?: string[];
  /** Globs of built files that no story loads. A change to them retakes no story, and the review does not serve them. */
  unusedOutput: string[];
  /** The command that prepares the checkout of an earlier commit. By default, the package manager's install. */
  setup?: string;
  /** How reports tell their reader to approve. */
  approveCommand: string;
  components: ComponentNames;
}

/** How components are named in reports, and in the records of motion. */
export interface ComponentNames {
  /** An animation goes by the nearest of these around it. By default, by the nearest of your own components. */
  animated?: string[];
  /** Components that never name anything, such as the inner parts of others. */
  skipped?: string[];
  /** Other names for some. */
  aliases?: Record<string, string>;
}

export const DEFAULTS: Config = {
  baselines: 'visual-baselines',
  configDir: '.storybook',
  modes: undefined,
  fonts: [],
  strict: false,
  frame: undefined,
  css: '',
  inputs: undefined,
  unusedOutput: [],
  setup: undefined,
  approveCommand: 'npx meanwhile-review approve',
  components: {},
};
