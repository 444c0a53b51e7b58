import { convertToDTCG } from 'style-dictionary/utils';
import { modeOf, REFERENCE, type RawToken, type TokenSet } from './TokenSet.ts';

type Json = Record<string, unknown>;

const isObject = (value: unknown): value is Json =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

const DEEPEST = 40;
/** With `$extends`, a small file can stand for any number of groups. */
const MOST_GROUPS = 200_000;

/** A JSON pointer, or an early `$a.b` of Tokens Studio's, as `{a.b}`. */
function withReferences(value: unknown): unknown {
  if (typeof value === 'string') return value.replace(/\$(?<!\.\$)([\w-]+(\.[\w-]+)*)/g, '{$1}');
  if (!isObject(value) || typeof value.$ref !== 'string') return value;
  return `{${value.$ref.replace(/^.*#\//, '').replaceAll('/', '.')}}`;
}

/** The tokens under `root`, by the rules of DTCG. A group's own token wins over one that it `$extends`. */
function tokensIn(root: Json): RawToken[] {
  const tokens = new Map<string, RawToken>();
  let groups = 0;
  function visit(
    node: Json,
    path: string[],
    inherited: string | undefined,
    bases: unknown[],
  ): void {
    if (path.length > DEEPEST) throw new Error(`its groups are nested more than ${DEEPEST} deep`);
    if (++groups > MOST_GROUPS) throw new Error(`it has more than ${MOST_GROUPS} groups`);
    const { $type, $extends, $extensions } = node;
    const [id, type] = [path.join('.'), typeof $type === 'string' ? $type : inherited];
    const children = Object.keys(node).filter((key) => key === '$root' || !key.startsWith('$'));
    const isToken = '$value' in node || '$ref' in node;
    if (isToken || ($type && !$extends && children.length === 0)) {
      const value = withReferences('$ref' in node ? node : node.$value);
      tokens.set(id, { id, type, value, modify: Object($extensions)['studio.tokens']?.modify });
    }

    if (typeof $extends === 'string') {
      if (bases.includes($extends))
        throw new Error(`Circular $extends: ${[...bases, $extends].join(' → ')}`);
      const keys = $extends.replace(/^\{|\}$/g, '').split('.');
      const base = keys.reduce<unknown>((group, key) => Object(group)[key], root);
      if (isObject(base)) visit(base, path, type, [...bases, $extends]);
      else tokens.set(id, { id, type, value: $extends });
    }
    for (const key of children) {
      const child = node[key];
      if (isObject(child)) visit(child, key === '$root' ? path : [...path, key], type, bases);
    }
  }
  visit(root, [], undefined, []);
  return [...tokens.values()];
}

/** Tokens Studio and Penpot keep sets as a file's outermost groups, and leave their names out of references. */
function hasSets(json: Json, tokens: RawToken[]): boolean {
  if (json.$metadata || json.$themes) return true;
  const whole = new Set(tokens.map(({ id }) => id));
  const short = new Set(tokens.map(({ id }) => id.slice(id.indexOf('.') + 1)));
  const referred = tokens.flatMap(({ value }) =>
    typeof value === 'string' ? [...value.matchAll(REFERENCE)].map(([, id = '']) => id) : [],
  );
  const found = referred.filter((id) => whole.has(id));
  return referred.filter((id) => !whole.has(id) && short.has(id)).length > found.length;
}

/** A file of DTCG tokens, or of the older ones with `value` and `type`. Of several sets, the last comes first, since it wins. */
export function readJsonSets(file: string, given: object): TokenSet[] {
  const isOlder = !/"\$(value|ref)":/.test(JSON.stringify(given));
  const json: Json = isOlder
    ? convertToDTCG(Object(given), { applyTypesToGroup: false })
    : Object(given);
  const tokens = tokensIn(json);
  if (!hasSets(json, tokens)) {
    const figmaMode: unknown = Object(json.$extensions)['com.figma.modeName'];
    const mode = modeOf(typeof figmaMode === 'string' ? figmaMode : '') ?? modeOf(file);
    return [{ name: file, key: file.replace(/\.\w+$/, ''), mode, tokens }];
  }
  return Object.entries(json)
    .flatMap(([key, set]) =>
      key.startsWith('$') || !isObject(set)
        ? []
        : { name: `${file} › ${key}`, key, mode: modeOf(key), tokens: tokensIn(set) },
    )
    .toReversed();
}
