import { defineConfig, Logger, parse } from '@terrazzo/parser';
import { collect, type TokenType } from './Brand.ts';
import { EXTENSION, FORMAT, tokenId } from './handOver.ts';
import { MOST_BYTES, type Opened, type Token } from './Token.ts';
import { tokenValue } from './tokenValue.ts';

/** Its message is meant for the person who opened the files. */
class TokenError extends Error {}

interface Raw {
  id: string;
  file: string;
  type?: string;
  value: unknown;
}

type Json = Record<string, unknown>;
const isObject = (value: unknown): value is Json =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

function decode(bytes: Uint8Array): string {
  // JSON starts with ASCII, so without a byte-order mark a zero gives UTF-16 away.
  const [first, second] = bytes;
  const encoding =
    first === 0xff || second === 0
      ? 'utf-16le'
      : first === 0xfe || first === 0
        ? 'utf-16be'
        : 'utf-8';
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    throw new Error('it is not text in UTF-8 or UTF-16');
  }
}

/** A JSON pointer to a token, as an alias. The parser follows pointers only if it may stop at the first bad one. */
function asAlias(value: unknown): unknown {
  if (!isObject(value) || typeof value.$ref !== 'string') return value;
  return `{${value.$ref.replace(/^.*#\/|\/\$value$/g, '').replaceAll('/', '.')}}`;
}

/** Leaves the parser nothing that would make it give up on the whole file, or fetch another. */
function tidy(
  group: Json,
  path: string[],
  values: unknown[],
  unread: (id: string, why: string) => void,
): Json {
  if (path.length > 40) throw new Error('its groups are nested more than 40 deep');
  const { $type, $extends } = group;
  const kept: Json = typeof $type === 'string' ? { $type } : {};
  // A value goes by its place in `values`, since the parser turns a colour that it cannot read into black.
  if ('$value' in group || '$ref' in group)
    return {
      ...kept,
      $value: values.push('$value' in group ? asAlias(group.$value) : asAlias(group)) - 1,
    };

  const children = Object.entries(group).filter(([key]) => key === '$root' || !key.startsWith('$'));
  if (children.length === 0 && $type && !$extends) unread(path.join('.'), 'it has no $value');
  for (const [key, child] of children) {
    if (isObject(child) && key !== '__proto__')
      kept[key] = tidy(child, [...path, key], values, unread);
  }
  return typeof $extends === 'string' ? { $extends, ...kept } : kept;
}

async function readFile(
  file: string,
  bytes: Uint8Array,
  unread: string[],
): Promise<{ raws: Raw[]; format: unknown }> {
  try {
    const json: unknown = JSON.parse(decode(bytes));
    if (!isObject(json)) throw new Error('it is not a JSON object');
    const values: unknown[] = [];
    const src = JSON.stringify(
      tidy(json, [], values, (id, why) => unread.push(`${id} in ${file}: ${why}`)),
    );
    if (values.length === 0) throw new Error('nothing in it has a $value');
    const cwd = new URL('file:///');
    const logger = new Logger({ level: 'silent' });
    const { tokens } = await parse([{ filename: new URL('tokens.json', cwd), src }], {
      config: defineConfig({}, { cwd, logger }),
      logger,
      skipLint: true,
      resolveAliases: false,
    });
    const raws = Object.values(tokens).map(({ id, $type, originalValue }) => ({
      id,
      file,
      type: $type,
      value: values[Number(Object(originalValue).$value)],
    }));
    return { raws, format: Object(Object(json.$extensions)[EXTENSION]).format };
  } catch (error) {
    const [why] = (error instanceof Error ? error.message : String(error))
      .replace(/^parser:\w+: /, '')
      .split('\n');
    throw new TokenError(
      `${file} cannot be opened as design tokens: ${why}. It should be JSON in the DTCG format.`,
    );
  }
}

/** Follows aliases, first in a token's own file and then in the others. It gives the id of one that leads nowhere. */
function follower(raws: Raw[]): (raw: Raw) => Raw | string {
  const byId = Map.groupBy(raws, ({ id }) => id);
  const known = new Map<Raw, Raw | string>();
  return (start) => {
    const trail = new Set<Raw>();
    let end: Raw | string = start;
    while (typeof end !== 'string' && typeof end.value === 'string' && /^\{.*\}$/.test(end.value)) {
      const from: Raw = end;
      if (trail.has(from)) {
        const loop = [...trail]
          .slice([...trail].indexOf(from))
          .slice(0, 6)
          .map(({ id }) => id);
        throw new TokenError(
          `These aliases in ${from.file} go round in a loop: ${[...loop, from.id].join(' → ')}. Give one of them a value.`,
        );
      }
      trail.add(from);
      const id = String(from.value)
        .slice(1, -1)
        .replace(/\.\$root$/, '');
      const candidates = byId.get(id) ?? [];
      end =
        known.get(from) ?? candidates.find(({ file }) => file === from.file) ?? candidates[0] ?? id;
    }
    for (const one of trail) known.set(one, end);
    return end;
  };
}

/** The format's other types, which a theme has no use for. */
const OTHER_TYPES =
  /^(font\w+|cubicBezier|number|strokeStyle|border|transition|shadow|gradient|typography|string|boolean)$/;

const isUseful = (type: unknown): type is TokenType =>
  type === 'color' || type === 'dimension' || type === 'duration';

/** The colours, dimensions and durations in files that belong together. It throws if one cannot be opened at all. */
export async function readTokenFiles(files: File[]): Promise<Opened> {
  const bytes = files.reduce((sum, { size }) => sum + size, 0);
  if (bytes > MOST_BYTES)
    throw new TokenError(
      `That is ${(bytes / 1e6).toFixed(1)} MB, and at most ${MOST_BYTES / 1e6} MB can be opened at once. Leave out the files that you do not need.`,
    );
  const unread: string[] = [];
  const read = await Promise.all(
    files.map(async (file) => ({
      name: file.name,
      ...(await readFile(file.name, new Uint8Array(await file.arrayBuffer()), unread)),
    })),
  );

  const raws = read.flatMap((one) => one.raws);
  const follow = follower(raws);
  const tokens = raws.flatMap((raw): Token[] => {
    const { id, file } = raw;
    const end = follow(raw);
    const type = raw.type ?? (typeof end === 'string' ? undefined : end.type);
    if (type && OTHER_TYPES.test(type)) return [];
    const value =
      typeof end !== 'string' && isUseful(type) ? tokenValue(type, end.value) : undefined;
    if (isUseful(type) && value !== undefined) return [{ id, file, type, value }];
    const why =
      typeof end === 'string'
        ? `it refers to ${end}, which is in none of these files`
        : isUseful(type)
          ? `${JSON.stringify(end.value).slice(0, 60)} is not a ${type} that can be read`
          : `it has ${type ? `the unknown $type "${type}"` : 'no $type'}`;
    unread.push(`${id} in ${file}: ${why}`);
    return [];
  });

  const own = read.find(({ format }) => format !== undefined);
  if (!own) return { tokens, unread };
  if (own.format !== FORMAT)
    throw new TokenError(
      `${own.name} is a theme in a format that this Storybook does not know. Open it in a newer one.`,
    );
  const { brand, lacking } = collect(
    (mode, slot) =>
      tokens.find(({ id, file }) => file === own.name && id === tokenId(mode, slot))?.value,
  );
  return {
    tokens,
    brand,
    unread: [
      ...unread,
      ...lacking.map(
        (id) => `${id} in ${own.name}: it is missing or unfit, so the built-in value is used`,
      ),
    ],
  };
}
