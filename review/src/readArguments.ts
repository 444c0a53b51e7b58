import { parseArgs } from 'node:util';
import { UserError } from './UserError.ts';

export interface Shard {
  /** From 1. */
  index: number;
  count: number;
}

export interface Arguments {
  /** For `merge`, these are folders. */
  filters: string[];
  against?: string;
  all?: boolean;
  axe?: boolean;
  allowMissingHistory?: boolean;
  shard?: Shard;
  /** The folder of a Storybook that is built already. */
  storybook?: string;
  workers?: number;
}

const FLAGS = {
  against: { type: 'string' },
  all: { type: 'boolean' },
  'allow-missing-history': { type: 'boolean' },
  axe: { type: 'boolean' },
  shard: { type: 'string' },
  storybook: { type: 'string' },
  workers: { type: 'string' },
} as const;

const FLAGS_OF: Record<'review' | 'approve' | 'merge', string[]> = {
  review: Object.keys(FLAGS),
  approve: ['all', 'storybook', 'workers'],
  merge: ['storybook', 'workers'],
};

function readShard(text: string): Shard {
  const [, index = 0, count = 0] = (/^(\d+)\/(\d+)$/.exec(text) ?? []).map(Number);
  if (index >= 1 && index <= count) return { index, count };
  throw new UserError(`--shard is "${text}". Write it as in --shard=2/4, for the second of four.`);
}

function readWorkers(text: string): number {
  if (/^[1-9]\d*$/.test(text)) return Number(text);
  throw new UserError(`--workers is "${text}". Give the number of pages to open, from 1.`);
}

/**
 * PowerShell drops the `--` of `npm run visual -- --against main`. Up to version 11, npm then keeps the flag for itself,
 * leaves a trace of it in the environment, and passes "main" on as if it were a filter.
 */
export function readArguments(
  command: keyof typeof FLAGS_OF,
  args: string[],
  env: NodeJS.ProcessEnv = process.env,
): Arguments {
  const { values, positionals } = parseArgs({ args, options: FLAGS, allowPositionals: true });
  const stray = Object.keys(values).find((name) => !FLAGS_OF[command].includes(name));
  if (stray) throw new UserError(`--${stray} is for a review, and not for \`${command}\`.`);

  const isOn = (name: 'all' | 'axe'): true | undefined =>
    values[name] || env[`npm_config_${name}`] === 'true' || undefined;
  function textOf(name: 'against' | 'shard' | 'storybook' | 'workers'): string | undefined {
    const kept = env[`npm_config_${name}`] || undefined;
    if (values[name] !== undefined || kept !== 'true') return values[name] ?? kept;
    if (positionals.length === 1) return positionals.pop();
    throw new UserError(
      `npm kept --${name} for itself, so it is not clear which word is its value. PowerShell does that to a command by dropping its \`--\`.\n` +
        'Join the two with a sign, as in: npm run visual -- ring --against=main',
    );
  }
  const [shard, workers] = [textOf('shard'), textOf('workers')];
  return {
    against: textOf('against'),
    all: isOn('all'),
    axe: isOn('axe'),
    allowMissingHistory: values['allow-missing-history'],
    shard: shard === undefined ? undefined : readShard(shard),
    storybook: textOf('storybook'),
    workers: workers === undefined ? undefined : readWorkers(workers),
    filters: positionals,
  };
}
