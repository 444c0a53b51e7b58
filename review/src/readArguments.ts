import { parseArgs } from 'node:util';
import { UserError } from './UserError.ts';

export interface Arguments {
  filters: string[];
  against?: string;
  axe?: boolean;
  /** The folder of a Storybook that is built already. */
  storybook?: string;
}

/**
 * PowerShell drops the `--` of `npm run visual -- --against main`. npm then keeps the flag for itself,
 * leaves a trace of it in the environment, and passes "main" on as if it were a filter.
 */
export function readArguments(args: string[], env: NodeJS.ProcessEnv): Arguments {
  const { values, positionals } = parseArgs({
    args,
    options: {
      against: { type: 'string' },
      axe: { type: 'boolean' },
      storybook: { type: 'string' },
    },
    allowPositionals: true,
  });
  const axe = values.axe ?? (env.npm_config_axe === 'true' || undefined);
  const rest = { axe, storybook: values.storybook };
  const kept = env.npm_config_against;
  if (values.against !== undefined || !kept)
    return { filters: positionals, against: values.against, ...rest };
  if (kept !== 'true') return { filters: positionals, against: kept, ...rest };
  if (positionals.length === 1) return { filters: [], against: positionals[0], ...rest };
  throw new UserError(
    'npm kept --against for itself, so it is not clear which word is the commit. PowerShell does that to a command by dropping its `--`.\n' +
      'Join the two with a sign, which works in any shell: npm run visual -- ring --against=main',
  );
}
