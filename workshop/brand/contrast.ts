import { fromHex } from '../colours.ts';
import type { Theme } from '../../src/hocs/theme/themes';

type Colour = keyof Theme['colors'];

const GROUNDS: Colour[] = ['background', 'surface', 'surfaceMuted'];
const INKS: Colour[] = ['indicator', 'text', 'textMuted', 'accent', 'danger', 'success'];

/** Each colour that an indicator may take, with the grounds that it may stand on. */
export const PAIRS: [ink: Colour, grounds: Colour[]][] = [
  ...INKS.map((ink): [Colour, Colour[]] => [ink, GROUNDS]),
  ['onAccent', ['accent', 'danger', 'success']],
];

/** Red, green and blue from 0 to 1, of a hex colour that may be translucent. */
function over(hex: string, ground: number[] = [1, 1, 1]): number[] {
  const channels = fromHex(hex);
  const alpha = channels[3];
  return ground.map((under, index) => (channels[index] ?? 0) * alpha + under * (1 - alpha));
}

function luminance(channels: number[]): number {
  const [red = 0, green = 0, blue = 0] = channels.map((channel) =>
    channel <= 0.04045 ? channel / 12.92 : ((channel + 0.055) / 1.055) ** 2.4,
  );
  return 0.2126 * red + 0.7152 * green + 0.0722 * blue;
}

/** The WCAG contrast ratio of a hex colour on another, from 1 to 21. `page` shows through a translucent ground. */
export function contrast(ink: string, ground: string, page: string = '#ffffff'): number {
  const under = over(ground, over(page));
  const [darker = 0, lighter = 0] = [over(ink, under), under]
    .map(luminance)
    .toSorted((a, b) => a - b);
  return (lighter + 0.05) / (darker + 0.05);
}

/** Says where the colour `name` stands out too little. All but the indicator's are used for text. */
export function shortfalls({ colors }: Theme, name: string): string[] {
  const wanted = name === 'indicator' ? 3 : 4.5;
  return PAIRS.filter(([ink]) => ink === name).flatMap(([ink, grounds]) => {
    const low = grounds.flatMap((ground) => {
      const ratio = contrast(colors[ink], colors[ground], colors.background);
      return ratio < wanted ? `${(Math.floor(ratio * 10) / 10).toFixed(1)}:1 on ${ground}` : [];
    });
    return low.length > 0 ? `Low contrast: ${low.join(', ')}. It needs ${wanted}:1.` : [];
  });
}
