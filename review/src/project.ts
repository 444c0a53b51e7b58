// The project under review: the current folder, and its settings.
import { existsSync } from 'node:fs';
import { isAbsolute, join, posix } from 'node:path';
import { pathToFileURL } from 'node:url';
import { DEFAULTS, type Config } from './Config.ts';
import { UserError } from './UserError.ts';

export const root: string = process.cwd();

/** Builds and the browser. All of it can be made again. */
export const cacheDir: string = join(root, 'node_modules', '.cache', 'meanwhile');

type Check = [expected: string, isRight: (value: unknown) => boolean];

const text: Check = ['a string', (value) => typeof value === 'string'];
const texts: Check = [
  'an array of strings',
  (value) => Array.isArray(value) && value.every(text[1]),
];
const isObject = (value: unknown): value is object =>
  typeof value === 'object' && !!value && !Array.isArray(value);

const CHECKS: Record<keyof Config, Check> = {
  baselines: [
    'a folder of its own inside the project, and not visual-report',
    (value) =>
      typeof value === 'string' &&
      !isAbsolute(value) &&
      !/^(\.\.?|visual-report)(\/|$)/.test(posix.normalize(value)),
  ],
  configDir: text,
  modes: [
    "an object such as `{ dark: { theme: 'dark' } }`",
    (value) => isObject(value) && Object.values(value).every(isObject),
  ],
  fonts: texts,
  strict: ['true or false', (value) => typeof value === 'boolean'],
  frame: text,
  css: text,
  inputs: texts,
  unusedOutput: texts,
  setup: text,
  approveCommand: text,
  components: ['an object', isObject],
};

async function readConfig(): Promise<Config> {
  const name = ['js', 'mjs', 'cjs']
    .map((ending) => `meanwhile-review.config.${ending}`)
    .find((file) => existsSync(join(root, file)));
  if (!name) return DEFAULTS;
  const { default: given }: { default?: unknown } = await import(
    /* @vite-ignore */ pathToFileURL(join(root, name)).href
  ).catch((error: unknown) => {
    throw new UserError(`${name} could not be loaded: ${String(error)}`);
  });
  if (!isObject(given)) throw new UserError(`${name} has to export an object as its default.`);
  const settings = Object.entries(given).filter(([, value]) => value !== undefined);
  for (const [key, value] of settings) {
    if (!Object.hasOwn(CHECKS, key))
      throw new UserError(
        `${name} has no setting "${key}". It has: ${Object.keys(CHECKS).join(', ')}.`,
      );
    const [expected, isRight]: Check = Reflect.get(CHECKS, key);
    if (!isRight(value)) throw new UserError(`In ${name}, \`${key}\` has to be ${expected}.`);
  }
  return { ...DEFAULTS, ...Object.fromEntries(settings) };
}

export const config: Config = await readConfig();
