import { themeProperties } from '../../src/hocs/theme/themeProperties.ts';
import type { Theme } from '../../src/hocs/theme/themes.ts';
import { fromHex } from '../colours.ts';
import {
  MODES,
  SLOTS,
  valueOf,
  type Brand,
  type Slot,
  type TokenType,
  type TokenValue,
} from './Brand.ts';

/** The version of saved themes, in the browser and in a token file. Those that people have must keep opening. */
export const FORMAT = 1;
export const EXTENSION = 'meanwhile-ui';

export function toCss({ light, dark }: Brand): string {
  const rule = (selector: string, theme: Theme): string => {
    const lines = Object.entries({ 'color-scheme': theme.name, ...themeProperties(theme) }).map(
      ([name, value]) => `  ${name}: ${value};\n`,
    );
    return `${selector} {\n${lines.join('')}}\n`;
  };
  return `${rule(":root,\n[data-theme='light']", light)}\n${rule(".dark,\n[data-theme='dark']", dark)}`;
}

export function toThemeObjects(brand: Brand): string {
  const objects = MODES.map((mode) => {
    const code = JSON.stringify(brand[mode], null, 2)
      .replace(/"(\w+)":/g, '$1:')
      .replaceAll('"', "'");
    return `export const ${mode}: Theme = ${code};\n`;
  });
  return ["import type { Theme } from 'meanwhile-ui';\n", ...objects].join('\n');
}

function tokenValue(type: TokenType, value: TokenValue): object {
  if (typeof value === 'number') return { value, unit: type === 'duration' ? 'ms' : 'px' };
  const [red, green, blue, alpha] = fromHex(value).map((channel) => Number(channel.toFixed(5)));
  return { colorSpace: 'srgb', components: [red, green, blue], alpha, hex: value.slice(0, 7) };
}

/** Such as `light.colors.on-accent`. */
export function tokenId(mode: Theme['name'], { path }: Slot): string {
  return `${mode}.${path.replace(/[A-Z]/g, '-$&').toLowerCase()}`;
}

/** In the Design Tokens Community Group's format, 2025.10. */
export function toTokenFile(brand: Brand): string {
  const file: Record<string, object | string> = {
    $schema: 'https://www.designtokens.org/schemas/2025.10/format.json',
    $extensions: { [EXTENSION]: { format: FORMAT } },
  };
  for (const mode of MODES) {
    for (const slot of SLOTS) {
      const token = tokenId(mode, slot)
        .split('.')
        .reduce((group, key) => (Object(group)[key] ??= {}), file);
      Object.assign(token, {
        $type: slot.type,
        $value: tokenValue(slot.type, valueOf(brand[mode], slot)),
      });
    }
  }
  return `${JSON.stringify(file, null, 2)}\n`;
}
