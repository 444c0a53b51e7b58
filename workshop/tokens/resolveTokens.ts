import {
  alignTypes,
  transformColorModifiers,
  transformHEXRGBaForCSS,
} from '@tokens-studio/sd-transforms';
import { MODES, UNITS, type Mode, type TokenType } from '../brand/Brand.ts';
import { calculate } from './calculate.ts';
import type { Token } from './Token.ts';
import { REFERENCE, wordsOf, type RawToken, type TokenSet } from './TokenSet.ts';
import { tokenValue } from './tokenValue.ts';

type Placed = RawToken & { set: TokenSet };
type Resolved = Pick<RawToken, 'type' | 'value'>;

const [LONGEST_CHAIN, LONGEST_TEXT] = [100, 500];
const USEFUL = ['color', 'dimension', 'duration'] as const;

/** Types that a theme has no use for. */
const OTHER_TYPES =
  /^(font\w*|text\w*|lineHeights?|letterSpacing|paragraph\w+|cubicBezier|strokeStyle|border|transition|(boxS|s)hadow|gradient|typography|composition|opacity|rotation|asset|icon|content|html|string|boolean)$/;
/** Types that leave open what the token is. */
const OPEN_TYPES = /^(number|other|size|time)$/;
const OTHER_NAMES =
  /\b(font|weight|opacity|index|line height|leading|tracking|shadow|ease|animate|aspect|ratio)\b/;

/** Where several sets have a token, how much `other` is the one that a reference in `own` means. */
function nearness(own: TokenSet, other: TokenSet, mode: Mode): number {
  const folderOf = ({ name }: TokenSet): string => name.replace(/[^/]*$/, '');
  const sharesTheme = !!own.themes?.some((theme) => other.themes?.includes(theme));
  const ofMode = other.mode === mode ? 8 : other.mode ? -8 : 0;
  return (
    ofMode +
    4 * Number(own === other) +
    2 * Number(sharesTheme) +
    Number(folderOf(own) === folderOf(other))
  );
}

/** A value as it stands in the text of another. */
function textOf({ value }: Resolved): string {
  if (typeof value !== 'object') return String(value as string | number);
  const [text = ''] = USEFUL.flatMap((type) => {
    const read = tokenValue(type, value);
    return read === undefined ? [] : `${read}${UNITS[type]}`;
  });
  return text;
}

/** Gives a token's value in one theme, with its references followed and its arithmetic done. It throws why it cannot. */
function resolver(all: Placed[], mode: Mode): (token: Placed) => Resolved {
  const byId = Map.groupBy(all, ({ id }) => id);
  const known = new Map<Placed, Resolved>();

  function resolve(token: Placed, trail: Placed[] = []): Resolved {
    const found = known.get(token);
    if (found) return found;
    if (trail.includes(token)) {
      const loop = [...trail.slice(trail.indexOf(token)).slice(0, 6), token];
      throw new Error(`its references go round in a loop: ${loop.map(({ id }) => id).join(' → ')}`);
    }
    if (trail.length > LONGEST_CHAIN)
      throw new Error(`it is over ${LONGEST_CHAIN} references from a value`);

    function follow(reference: string): Resolved {
      const id = byId.has(reference)
        ? reference
        : reference.trim().replace(/(\.\$root)?(\.\$?value)?$/, '');
      // A token that refers to its own name means the one that it overrides.
      const score = (one: Placed): number =>
        one === token ? -99 : nearness(token.set, one.set, mode);
      const [target] = byId.get(id)?.toSorted((a, b) => score(b) - score(a)) ?? [];
      if (!target) throw new Error(`it refers to ${id}, which is in none of these files`);
      return resolve(target, [...trail, token]);
    }
    function fill(value: unknown): Resolved {
      if (typeof value !== 'string') return { value };
      const alias = /^\{([^{}]+)\}$/.exec(value.trim())?.[1];
      if (alias) return follow(alias);
      const text = value
        .slice(0, LONGEST_TEXT)
        .replace(REFERENCE, (_, id: string) => textOf(follow(id)));
      if (text.length >= LONGEST_TEXT) return { value: `${text.slice(0, 40)}…` };
      return { value: transformHEXRGBaForCSS({ value: calculate(text) }) };
    }

    const filled = fill(token.value);
    const { modify } = token;
    const colour = modify && tokenValue('color', filled.value, mode);
    const value = colour
      ? modified(colour, {
          ...modify,
          value: fill(modify.value).value,
          color: tokenValue('color', fill(modify.color).value, mode),
        })
      : filled.value;
    const resolved = { type: token.type ?? filled.type, value };
    known.set(token, resolved);
    return resolved;
  }
  return (token) => resolve(token);
}

function modified(colour: unknown, modify: Record<string, unknown>): unknown {
  // Only a plain number, since the modifier hands its amount to the calculator.
  const amount = Number(modify.value);
  if (!Number.isFinite(amount)) throw new Error('the amount of its modifier is not a number');
  const $extensions = { 'studio.tokens': { modify: { ...modify, value: String(amount) } } };
  return transformColorModifiers({ value: colour, $extensions }, { format: 'hex' });
}

/** What a token is, of the types that a theme can use. Without a type of its own, its name and its value tell. */
function typeOf(id: string, { type, value }: Resolved): TokenType | undefined {
  if (type && OTHER_TYPES.test(type)) return undefined;
  if (type && !OPEN_TYPES.test(type)) {
    const aligned: unknown = Object(
      alignTypes(Object({ token: { $type: type, $value: '' } })).token,
    ).$type;
    const useful = USEFUL.find((one) => one === aligned);
    if (!useful) throw new Error(`it has the unknown $type "${type}"`);
    return useful;
  }
  const name = wordsOf(id).join(' ');
  const isColour = tokenValue('color', value) !== undefined;
  if (isColour && /\bcolou?rs?\b/.test(name)) return 'color';
  if (OTHER_NAMES.test(name)) return undefined;
  if (isColour) return 'color';
  const isTime = type === 'time' || /\b(durations?|delay|time|timing|motion|speed)\b/.test(name);
  const likeliest = isTime ? (['duration'] as const) : (['dimension', 'duration'] as const);
  const fitting = likeliest.find((one) => tokenValue(one, value) !== undefined);
  // What says that it is a number and is none has to be listed.
  return fitting ?? (type === 'number' ? likeliest[0] : undefined);
}

/** The colours, dimensions and durations of the sets. A token that differs between the themes is given once for each. */
export function resolveTokens(sets: TokenSet[]): { tokens: Token[]; unread: string[] } {
  const all = sets.flatMap((set) => set.tokens.map((token): Placed => ({ ...token, set })));
  const resolvers = { light: resolver(all, 'light'), dark: resolver(all, 'dark') };

  function read(token: Placed, mode: Mode): Token[] {
    if (token.value === undefined) throw new Error('it has no $value');
    const resolved = resolvers[mode](token);
    const type = typeOf(token.id, resolved);
    if (!type) return [];
    const value = tokenValue(type, resolved.value, mode);
    if (value === undefined)
      throw new Error(
        `${JSON.stringify(resolved.value)?.slice(0, 60)} is not a ${type} that can be read`,
      );
    return [{ id: token.id, set: token.set.name, mode, type, value }];
  }

  const unread: string[] = [];
  const tokens = all.flatMap((token) => {
    const { id, type, set } = token;
    try {
      if (set.mode) return read(token, set.mode);
      const both = MODES.flatMap((mode) => read(token, mode));
      const [light, dark] = both;
      return light && light.value === dark?.value ? { ...light, mode: undefined } : both;
    } catch (error) {
      const isOther = type
        ? OTHER_TYPES.test(type)
        : OTHER_NAMES.test(wordsOf(id).join(' ')) && !/colou?r/.test(id);
      if (!isOther) unread.push(`${id} in ${set.name}: ${Object(error).message}`);
      return [];
    }
  });
  return { tokens, unread };
}
