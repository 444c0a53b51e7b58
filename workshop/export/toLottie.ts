import {
  ExportError,
  STILL,
  type Drawing,
  type Group,
  type Pose,
  type Rectangle,
  type Rgba,
  type Shape,
  type Timeline,
} from './Drawing';

type Point = [number, number];

const fixed = (value: unknown): object => ({ a: 0, k: value });

/** `corners` are the points, each with the handles that lead into it and out of it. */
function path(corners: [at: Point, into?: Point, out?: Point][], isClosed: boolean): object {
  return fixed({
    c: isClosed,
    v: corners.map(([at]) => at),
    i: corners.map(([, into = [0, 0]]) => into),
    o: corners.map(([, , out = [0, 0]]) => out),
  });
}

/** How long a handle is on a quarter circle of radius 1. */
const KAPPA = 0.5523;

function roundedPath({ x, y, width, height, radius }: Rectangle): object {
  const [right, bottom, handle] = [x + width, y + height, radius * KAPPA];
  return path(
    [
      [
        [x + radius, y],
        [-handle, 0],
      ],
      [
        [right - radius, y],
        [0, 0],
        [handle, 0],
      ],
      [
        [right, y + radius],
        [0, -handle],
      ],
      [
        [right, bottom - radius],
        [0, 0],
        [0, handle],
      ],
      [
        [right - radius, bottom],
        [handle, 0],
      ],
      [
        [x + radius, bottom],
        [0, 0],
        [-handle, 0],
      ],
      [
        [x, bottom - radius],
        [0, handle],
      ],
      [
        [x, y + radius],
        [0, 0],
        [0, -handle],
      ],
    ],
    true,
  );
}

function outlineOf({ outline }: Shape): object {
  if (outline.kind === 'line')
    return {
      ty: 'sh',
      ks: path(
        outline.points.map((point) => [point]),
        false,
      ),
    };
  const { x, y, radius } = outline;
  if (outline.kind === 'rectangle') {
    const { width, height } = outline;
    return {
      ty: 'rc',
      d: 1,
      p: fixed([x + width / 2, y + height / 2]),
      s: fixed([width, height]),
      r: fixed(radius),
    };
  }
  // Not Lottie's ellipse, whose dashes start at the top and not at the right.
  const handle = radius * KAPPA;
  const quarters: Point[] = [
    [1, 0],
    [0, 1],
    [-1, 0],
    [0, -1],
  ];
  return {
    ty: 'sh',
    ks: path(
      quarters.map(([cos, sin]) => [
        [x + cos * radius, y + sin * radius],
        [sin * handle, -cos * handle],
        [-sin * handle, cos * handle],
      ]),
      true,
    ),
  };
}

const paint = ([red, green, blue, alpha]: Rgba): object => ({
  c: fixed([red, green, blue, 1]),
  o: fixed(alpha * 100),
});

function strokeOf({
  colour,
  width,
  cap,
  dashes: [dash, gap = dash],
}: NonNullable<Shape['stroke']>): object {
  const pattern = Object.entries({ dash, gap, offset: 0 }).map(([name, value]) => ({
    n: name[0],
    nm: name,
    v: fixed(value),
  }));
  return {
    ty: 'st',
    ...paint(colour),
    w: fixed(width),
    lc: ['butt', 'round', 'square'].indexOf(cap) + 1,
    lj: 1,
    ml: 4,
    ...(dash !== undefined && { d: pattern }),
  };
}

/**
 * Whether it has shapes that fade as one. ThorVG and rlottie fade each shape of a group by itself, so that
 * they add up where they overlap. Only a composition of layers fades as a whole in every player.
 */
function fadesAsOne(one: Group | Shape): boolean {
  if (!('children' in one)) return false;
  const fades = one.opacity < 1 || !!one.opacities;
  return (fades && one.children.length > 1) || one.children.some(fadesAsOne);
}

/** Lottie JSON: shape layers with keyframes, one cycle long. */
export function toLottie({ width, height, cycleMs, aria, root }: Drawing, name: string): string {
  // A whole number of frames, so that a player which counts them loops without a seam.
  const frames = Math.max(1, Math.round(cycleMs * 0.06));
  const rate = cycleMs ? (frames * 1000) / cycleMs : 60;

  function property<Value>(
    still: Value,
    line: Timeline<Value> | undefined,
    read: (value: Value) => number[],
  ): object {
    const values = line?.keyframes.map(({ value }) => read(value)) ?? [read(still)];
    const [first = []] = values;
    if (!line || values.every((value) => value.join() === first.join()))
      return fixed(first.length > 1 ? first : first[0]);
    // A part that lags starts in the cycle before.
    const repeats = Math.round(cycleMs / line.cycleMs);
    const rounds = Array.from(
      { length: repeats + (line.delayMs ? 1 : 0) },
      (_, round) => round - (line.delayMs ? 1 : 0),
    );
    const keyframes = rounds.flatMap((round, index) =>
      line.keyframes.map(({ at, value, easing: [x1, y1, x2, y2] }) => {
        // One cycle's end and the next one's start may not share a time.
        const early = at === 1 && index < rounds.length - 1 ? 0.001 : 0;
        const time = (line.delayMs / cycleMs + (round + at) / repeats) * frames - early;
        return { t: time, s: read(value), o: { x: x1, y: y1 }, i: { x: x2, y: y2 } };
      }),
    );
    // Keyframes closer than that stand for a jump, and the earlier one gives way.
    for (let index = keyframes.length - 2; index >= 0; index--) {
      const [one, next] = [keyframes[index], keyframes[index + 1]];
      if (one && next) one.t = Math.min(one.t, next.t - 0.001);
    }
    // With an easing on the last one, rlottie draws nothing or stands still.
    const { t, s } = keyframes.pop() ?? {};
    return { a: 1, k: [...keyframes, { t, s }] };
  }

  function transform({ origin, pose, poses, opacity, opacities }: Omit<Group, 'children'>): object {
    const of = (read: (value: Pose) => number[]): object => property(pose, poses, read);
    return {
      ty: 'tr',
      a: fixed(origin),
      p: of(({ x, y }) => [origin[0] + x, origin[1] + y]),
      r: of(({ angle }) => [angle]),
      s: of(({ scaleX, scaleY }) => [scaleX * 100, scaleY * 100]),
      o: property(opacity, opacities, (value) => [value * 100]),
    };
  }

  // In Lottie, what comes first is on top.
  function item(one: Group | Shape): object {
    if ('children' in one) {
      if (one.clip)
        throw new ExportError(
          'It has a clipped part inside a moving one, which a Lottie file cannot hold.',
        );
      return { ty: 'gr', it: [...one.children.map(item).toReversed(), transform(one)] };
    }
    const { place, opacity, fill, stroke } = one;
    const paints = [stroke && strokeOf(stroke), fill && { ty: 'fl', ...paint(fill), r: 1 }];
    return {
      ty: 'gr',
      it: [
        outlineOf(one),
        ...paints.filter(Boolean),
        transform({ origin: [0, 0], pose: place, opacity }),
      ],
    };
  }

  const size = { w: Math.ceil(width), h: Math.ceil(height) };
  const assets: object[] = [];

  function layersOf({ children }: Group): object[] {
    return children.toReversed().map((child, index) => {
      const layer = {
        ind: index + 1,
        nm: `Part ${children.length - index}`,
        ip: 0,
        op: frames,
        st: 0,
        sr: 1,
      };
      if ('children' in child && fadesAsOne(child)) {
        const layers = layersOf(child);
        const id = `part-${assets.length + 1}`;
        assets.push({ id, layers });
        return { ty: 0, ...layer, refId: id, ...size, ks: { ...transform(child), ty: undefined } };
      }
      // Only a layer can be clipped.
      const clip = 'children' in child && !child.poses ? child.clip : undefined;
      return {
        ty: 4,
        ...layer,
        ks: { ...transform({ origin: [0, 0], pose: STILL, opacity: 1 }), ty: undefined },
        ...(clip && {
          hasMask: true,
          masksProperties: [
            { mode: 'a', inv: false, pt: roundedPath(clip), o: fixed(100), x: fixed(0) },
          ],
        }),
        shapes: [item(clip ? { ...child, clip: undefined } : child)],
      };
    });
  }

  const layers = layersOf(root);
  const file = {
    v: '5.12.0',
    nm: aria['aria-label'] ?? name,
    fr: rate,
    ip: 0,
    op: frames,
    ...size,
    ddd: 0,
    assets,
    layers,
  };
  return JSON.stringify(file, (_, value: unknown) =>
    typeof value === 'number' ? Number(value.toFixed(5)) : value,
  );
}
