// How this workspace uses the visual review. review/README.md describes each setting.
import { globSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';

/** The components whose own stylesheets animate something. */
const animated = globSync('{src,stories}/**/*.css', { cwd: import.meta.dirname })
  .filter((file) =>
    /\banimation(-name)?:/.test(readFileSync(join(import.meta.dirname, file), 'utf8')),
  )
  .map((file) => basename(file).replace(/\..*/, ''))
  .toSorted();

/** What our own stories are in. A team's are shown as they are. */
const FRAME = '.frame:not([data-plain])';

/** @satisfies {Partial<import('./review/src/Config.ts').Config>} */
export default {
  baselines: 'stories/baselines',
  approveCommand: 'npm run visual:approve',
  strict: true,
  /** @type {Record<string, import('./review/src/Mode.ts').Mode>} */
  modes: { light: { theme: 'light' }, dark: { theme: 'dark', colorScheme: 'dark' } },
  // Centring would put the frame on half a pixel, depending on its size.
  frame: FRAME,
  css: `
    :is(body, #storybook-root):has(${FRAME}), ${FRAME} { margin: 0 !important }
    :is(body, #storybook-root):has(${FRAME}) { padding: 0 !important; align-items: start !important }`,
  components: {
    animated,
    // What indicators are built from, and what is around every story.
    skipped: ['Indicator', 'Wave', 'ForceState'],
    // The default spinners are these indicators without their props.
    aliases: { BareArc: 'ArcSpinner', BareRing: 'RingSpinner' },
  },
  // So that an edit to a test or to the docs needs no new build.
  inputs: [
    '{src,stories,workshop,public,.storybook,tools/{registry,storybook},review/src/storybook}/**/*.*',
    '{package,package-lock,tsconfig}.json',
    '{{vite,postcss,tailwind}.config.*,.env*}',
    '!**/*.{test,test-d}.{ts,tsx}',
  ],
  // The registry and the references hold the text of every component.
  unusedOutput: ['r/**', 'reference/**', 'llms.txt'],
  setup: 'node tools/setup/install.js',
};
