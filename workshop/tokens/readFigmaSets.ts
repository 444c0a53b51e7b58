import { modeOf, type RawToken, type TokenSet } from './TokenSet.ts';

interface Variable {
  id: string;
  name: string;
  valuesByMode: Record<string, unknown>;
  resolvedValuesByMode?: Record<string, { resolvedValue?: unknown }>;
  resolvedType?: string;
  type?: string;
}

const TYPES: Record<string, string> = { COLOR: 'color', FLOAT: 'number' };

/**
 * Figma's variables as its API gives them, and as plug-ins save them: a set for each mode. It gives
 * none for any other file. What Figma's own "Export mode" saves is DTCG, and is read as that.
 */
export function readFigmaSets(file: string, json: object): TokenSet[] {
  const { variables, variableCollections, collections, modes } = Object(Object(json).meta ?? json);
  const all = Object.values<Variable>(Object(variables)).filter((one) => one?.valuesByMode);
  const idOf = new Map(all.map(({ id, name }) => [id, name.replaceAll('/', '.')]));
  const modeNames = new Map<string, string>([
    ...Object.entries<string>(Object(modes)),
    ...Object.values(Object(variableCollections ?? collections))
      .flatMap((collection) => Object(collection).modes ?? [])
      .map(({ modeId, name }): [string, string] => [modeId, name]),
  ]);

  function tokenOf(variable: Variable, modeId: string): RawToken {
    const given =
      variable.resolvedValuesByMode?.[modeId]?.resolvedValue ?? variable.valuesByMode[modeId];
    const { id, r, g, b, a: alpha } = Object(given);
    const colour =
      r === undefined ? undefined : { colorSpace: 'srgb', components: [r, g, b], alpha };
    return {
      id: idOf.get(variable.id) ?? variable.name,
      type: TYPES[variable.resolvedType ?? variable.type ?? ''] ?? 'string',
      value: id ? `{${idOf.get(id) ?? id}}` : (colour ?? given),
    };
  }

  return [...new Set(all.flatMap(({ valuesByMode }) => Object.keys(valuesByMode)))].map(
    (modeId) => {
      const name = modeNames.get(modeId) ?? modeId;
      return {
        name: `${file} › ${name}`,
        mode: modeOf(name),
        tokens: all.filter((one) => modeId in one.valuesByMode).map((one) => tokenOf(one, modeId)),
      };
    },
  );
}
