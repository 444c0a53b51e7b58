import { between, colour, signedTime } from './checkProps';
import { expecting } from './moreRules';

/** The control points of a cubic Bézier easing. */
export type Spline = readonly [x1: number, y1: number, x2: number, y2: number];

/** The stylesheet's defaults, for code that has to compute with them. */
export const ringDefaults = {
  color: 'white',
  duration: '1s',
  backgroundColor: 'rgba(0, 0, 0, 0.9)',
  keySplinesOut: [0.8, 0, 0.2, 1],
  keySplinesIn: [0.6, 0, 0.2, 1],
  ringsOpacityMax: 0.9,
  ringsOpacityMin: 0.3,
  ringsRadiusMax: 45,
  ringsRadiusMin: 30,
  ringsStrokeWidth: 3,
} as const;

const spline = /* @__PURE__ */ expecting(
  'four numbers from 0 to 1',
  (value): Spline | undefined => {
    const points = typeof value === 'string' ? (value.match(/[^\s,]+/g) ?? []).map(Number) : [];
    return points.length === 4 && points.every((point) => point >= 0 && point <= 1)
      ? (points as [number, number, number, number])
      : undefined;
  },
);
const opacity = /* @__PURE__ */ between(0, 1);
const units = /* @__PURE__ */ between(0, 100);

export const ringRules = {
  backgroundColor: colour,
  ring1Color: colour,
  ring2Color: colour,
  ringColor1: colour,
  ringColor2: colour,
  keySplinesOut: spline,
  keySplinesIn: spline,
  opacityAnimationDelay: signedTime,
  ringsOpacityMax: opacity,
  ringsOpacityMin: opacity,
  ringsRadiusMax: units,
  ringsRadiusMin: units,
  ringsStrokeWidth: units,
};
