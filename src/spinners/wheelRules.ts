import { between, colour, signedTime } from './checkProps';
import { count, expecting } from './moreRules';

/** The stylesheet's defaults, for code that has to compute with them. */
export const wheelDefaults = {
  size: 40,
  color: 'currentColor',
  duration: '1.6s',
  dashCount: 23,
  radius: 42,
  dashWidth: 2,
  dashLength: 6,
  opacities: [1, 0.5, 0.25, 0.1, 0],
  arcRadius: 36,
  arcStrokeWidth: 2,
  arcAngle: 180,
  arcLead: '0.2s',
} as const;

/** The defaults below 40 px, where the normal ones would be too thin to see. */
export const smallWheelDefaults = {
  radius: 50,
  dashWidth: 7,
  dashLength: 16,
  arcRadius: 30,
  arcStrokeWidth: 7,
} as const;

const units = /* @__PURE__ */ between(0, 60);

export const wheelRules = {
  dashCount: /* @__PURE__ */ count(2, 120),
  radius: units,
  dashWidth: units,
  dashLength: units,
  opacities: /* @__PURE__ */ expecting(
    'two or more numbers from 0 to 1',
    (value): number[] | undefined =>
      Array.isArray(value) &&
      value.length > 1 &&
      value.every((stop) => typeof stop === 'number' && stop >= 0 && stop <= 1)
        ? value
        : undefined,
  ),
  arcColor: colour,
  arcRadius: units,
  arcStrokeWidth: units,
  arcAngle: /* @__PURE__ */ between(0, 360),
  arcLead: signedTime,
};

/** The attributes of each dash. */
export function wheelDashes(
  total: number = wheelDefaults.dashCount,
  stops: readonly number[] = wheelDefaults.opacities,
): { transform: string; opacity: number }[] {
  return Array.from({ length: total }, (_, index) => {
    const position = (index / total) * (stops.length - 1);
    const [from = 0, to = 0] = stops.slice(Math.floor(position));
    return {
      transform: `rotate(${+((index / total) * 360).toFixed(3)})`,
      opacity: +(from + (to - from) * (position % 1)).toFixed(3),
    };
  });
}
