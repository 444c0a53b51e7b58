import type { Rgba } from './export/Drawing';

/** What any CSS colour comes to inside `parent`, in sRGB. */
export function resolveColour(colour: string, parent: Element): Rgba {
  const probe = parent.appendChild(document.createElement('i'));
  probe.style.setProperty('color', 'inherit', 'important');
  // A mix is always given back as `color(srgb …)`, whatever went in.
  probe.style.setProperty(
    'background-color',
    `color-mix(in srgb, ${colour}, ${colour})`,
    'important',
  );
  const numbers = getComputedStyle(probe).backgroundColor.match(/-?[\d.]+(e-?\d+)?/g) ?? [];
  probe.remove();
  const [red = 0, green = 0, blue = 0, alpha = 1] = numbers.map((text) =>
    Math.min(Math.max(Number(text), 0), 1),
  );
  return [red, green, blue, alpha];
}

/** With two more digits only if it is translucent. */
export function toHex(colour: Rgba): string {
  const bytes = colour.map((value) =>
    Math.round(value * 255)
      .toString(16)
      .padStart(2, '0'),
  );
  return `#${bytes.slice(0, bytes[3] === 'ff' ? 3 : 4).join('')}`;
}

/** The reverse of `toHex`. */
export function fromHex(hex: string): Rgba {
  const [red = 0, green = 0, blue = 0, alpha = 1] = (hex.match(/\w\w/g) ?? []).map(
    (byte) => Number.parseInt(byte, 16) / 255,
  );
  return [red, green, blue, alpha];
}

/** A colour that is only its numbers, as in themes for Tailwind 3, as CSS. */
export function withFunction(text: string): string {
  if (/^[\d.]+(deg)?[ ,]+[\d.]+%[ ,]+[\d.]+%( ?\/ ?[\d.]+%?)?$/.test(text)) return `hsl(${text})`;
  return /^\d+[ ,]+\d+[ ,]+\d+$/.test(text) ? `rgb(${text})` : text;
}
