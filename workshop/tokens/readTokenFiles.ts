import JSON5 from 'json5';
import { collect } from '../brand/Brand.ts';
import { EXTENSION, FORMAT, tokenId } from '../brand/handOver.ts';
import { arrangeSets, type About } from './arrangeSets.ts';
import { readCssSets } from './readCssSets.ts';
import { readFigmaSets } from './readFigmaSets.ts';
import { readJsonSets } from './readJsonSets.ts';
import { resolveTokens } from './resolveTokens.ts';
import type { Opened } from './Token.ts';
import type { TokenSet } from './TokenSet.ts';
import { unpack, type Source } from './unpack.ts';

interface Read {
  sets: TokenSet[];
  about?: About;
  /** If it was saved from the Theme panel. */
  format?: unknown;
}

function decode(bytes: Uint8Array): string {
  // JSON and CSS start with ASCII, so without a byte-order mark a zero gives UTF-16 away.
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

function parseJson(text: string): unknown {
  try {
    // With comments and trailing commas, as Style Dictionary allows.
    return JSON5.parse(text);
  } catch (error) {
    const { lineNumber }: { lineNumber?: number } = Object(error);
    throw new Error(`it is not JSON, from line ${lineNumber} on`, { cause: error });
  }
}

function readSource({ name, bytes }: Source): Read {
  if (/\.[cm]?[jt]s$/i.test(name))
    throw new Error(
      'it is a program, and those are never run here. Save its tokens as JSON or CSS',
    );
  const text = decode(bytes);
  if (/\.css$/i.test(name) || /^\s*(@\w|:root)/.test(text))
    return { sets: readCssSets(name, text) };

  const json = parseJson(text);
  const [, part] = /(\$themes|\$metadata)\.json$/.exec(name) ?? [];
  if (part) return { sets: [], about: { [part]: json } };
  if (typeof json !== 'object' || !json || Array.isArray(json))
    throw new Error('it is not a JSON object');
  if ('resolutionOrder' in json)
    throw new Error('it is a resolver. Open the token files that it names');
  const { $themes, $metadata, $extensions } = Object(json);
  const variables = readFigmaSets(name, json);
  return {
    sets: variables.length > 0 ? variables : readJsonSets(name, json),
    about: ($themes ?? $metadata) && { $themes, $metadata },
    format: Object($extensions)[EXTENSION]?.format,
  };
}

/** The colours, dimensions and durations in files that belong together. If there is none, it throws why. */
export async function readTokenFiles(files: File[]): Promise<Opened> {
  const passedOver: string[] = [];
  const passOver = (name: string, why: string): void =>
    void passedOver.push(`${name} cannot be opened as design tokens: ${why}.`);
  const read = (await unpack(files, passOver)).flatMap((source) => {
    try {
      const { sets, about, format } = readSource(source);
      if (!about && sets.every(({ tokens }) => tokens.length === 0))
        throw new Error('nothing in it has a $value or a value, or is a custom property');
      return { name: source.name, sets, about, format };
    } catch (error) {
      const { reason, line, message } = Object(error);
      passOver(source.name, reason ? `${reason.toLowerCase()} on line ${line}` : message);
      return [];
    }
  });

  const own = read.find(({ format }) => format !== undefined);
  if (own && own.format !== FORMAT)
    throw new Error(
      `${own.name} is a theme in a format that this Storybook does not know. Open it in a newer one.`,
    );
  const about: About = Object.assign({}, ...read.map((one) => one.about));
  const { tokens, unread } = resolveTokens(
    arrangeSets(
      read.flatMap(({ sets }) => sets),
      about,
    ),
  );
  if (tokens.length === 0) {
    const reasons = [...passedOver, ...unread.map((line) => `${line}.`)].slice(0, 3).join(' ');
    throw new Error(
      `No colour, dimension or duration was found. ${reasons || 'Choose the files that hold those.'}`,
    );
  }
  const names = read.flatMap(({ name, sets }) => (sets.length > 0 ? name : []));
  const opened = { files: names, tokens, passedOver, unread };
  if (!own) return opened;

  const { brand, lacking } = collect(
    (mode, slot) =>
      tokens.find(({ id, set }) => set === own.name && id === tokenId(mode, slot))?.value,
  );
  const notes = lacking.map(
    (id) => `${id} in ${own.name}: it is missing or unfit, so the built-in value is used`,
  );
  return { ...opened, brand, unread: [...unread, ...notes] };
}
