import { extname, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { FORMATS, type Format } from '../../workshop/export/formats.ts';
import type { Args, ExportRequest } from '../../workshop/messages.ts';
import { UserError } from '../../review/src/UserError.ts';

const USAGE = `npm run export -- <indicator or share link> --out <file> [--props '<JSON>']
    [--theme light|dark] [--background <colour>|transparent] [--scale 1|2]`;

export interface Request extends Pick<ExportRequest, 'format' | 'background' | 'scale'> {
  /** As typed, or from the link's story. */
  name: string;
  /** The end of a share link. */
  hash?: string;
  props: Args;
  theme: string;
  out: string;
}

function readProps(text: string = '{}'): Args {
  try {
    const props: Args = JSON.parse(text);
    if (Object.getPrototypeOf(props) === Object.prototype) return props;
  } catch {
    // The message below covers it.
  }
  throw new UserError(
    `--props must be a JSON object, such as '{"size":64}', with its names in double quotes. It is: ${text.slice(0, 200)}`,
  );
}

function oneOf(flag: string, value: string, choices: string[]): string {
  if (!choices.includes(value))
    throw new UserError(`--${flag} is "${value}", but must be ${choices.join(' or ')}.`);
  return value;
}

const isFormat = (ending: string): ending is Format => Object.hasOwn(FORMATS, ending);

export function readExportArguments(args: string[], env: NodeJS.ProcessEnv): Request {
  if (env.npm_config_out)
    throw new UserError(
      "npm kept --out for itself. In PowerShell, put the two dashes in quotes: npm run export '--' …",
    );
  const text = { type: 'string' } as const;
  const { values, positionals } = parseArgs({
    args,
    options: { out: text, props: text, theme: text, background: text, scale: text },
    allowPositionals: true,
  });
  const [target, extra] = positionals;
  if (!target || extra || !values.out)
    throw new UserError(`Name one indicator, and the file to write:\n  ${USAGE}`);

  const format = extname(values.out).slice(1).toLowerCase();
  if (!isFormat(format))
    throw new UserError(
      `--out must end in .tsx (React), .html, .svg, .gif or .json (Lottie), which chooses the format. It is: ${values.out}`,
    );
  if (format !== 'gif' && (values.background ?? values.scale))
    throw new UserError(
      '--background and --scale are for a .gif. The other formats have no background, and scale freely.',
    );

  // The address bar has the same in its query.
  const [, story, share] = /\/story\/indicators-(\w+?)--.*?[#&](share=[^&]*)/.exec(target) ?? [];
  const hash = share && `#${share}`;
  if (!hash && /^https?:|#/.test(target))
    throw new UserError(
      'That is not a share link. Copy one from the "Use it" panel, and put it in quotes.',
    );
  return {
    name: story ?? target,
    hash,
    props: readProps(values.props),
    theme: oneOf('theme', values.theme ?? 'light', ['light', 'dark']),
    format,
    background: values.background,
    scale: oneOf('scale', values.scale ?? '1', ['1', '2']) === '2' ? 2 : 1,
    // npm runs its scripts at the top of the checkout.
    out: resolve(env.INIT_CWD ?? '', values.out),
  };
}
