import { STILL, type Drawing, type Easing, type Group, type Pose, type Timeline } from './Drawing';
import { short } from './toJsxShapes';

const EASINGS: Record<string, string> = {
  '0,0,1,1': 'linear',
  '0.25,0.1,0.25,1': 'ease',
  '0.42,0,1,1': 'ease-in',
  '0,0,0.58,1': 'ease-out',
  '0.42,0,0.58,1': 'ease-in-out',
};

const STEP_NOTE =
  '/* Undoes the turn until the next place. With steps(), Safari would freeze it. */';

const easingCss = (easing: Easing): string =>
  EASINGS[easing.join()] ?? `cubic-bezier(${easing.join(', ')})`;

/** Writes poses with just the functions that any of them needs. A part is as large as the whole picture. */
function transformWriter(poses: Pose[], { width, height }: Drawing): (pose: Pose) => string {
  const functions = [
    ({ x, y }: Pose) => `translate(${short((100 * x) / width)}%, ${short((100 * y) / height)}%)`,
    ({ angle }: Pose) => `rotate(${short(angle)}deg)`,
    ({ scaleX, scaleY }: Pose) =>
      `scale(${[...new Set([short(scaleX, 3), short(scaleY, 3)])].join(', ')})`,
  ];
  const needed = functions.filter((write) => poses.some((pose) => write(pose) !== write(STILL)));
  return (pose) => needed.map((write) => write(pose)).join(' ');
}

/** What the motion is called. */
function verbOf(css: string): string {
  if (css.includes('rotate')) return css.includes('360deg') ? 'turn' : 'step';
  return css.includes('translate') ? 'slide' : css.includes('scale') ? 'grow' : 'fade';
}

/** Timelines that keep the same time are one animation. */
function motionsOf({ poses, opacities }: Group, drawing: Drawing): Timeline<string>[] {
  const transform = transformWriter(poses?.keyframes.map(({ value }) => value) ?? [], drawing);
  const written = <Value>(
    line: Timeline<Value> | undefined,
    write: (value: Value) => string,
  ): Timeline<string>[] =>
    line
      ? [{ ...line, keyframes: line.keyframes.map((one) => ({ ...one, value: write(one.value) })) }]
      : [];
  const lines = [
    ...written(opacities, (value) => `opacity: ${short(value, 3)}`),
    ...written(poses, (value) => `transform: ${transform(value)}`),
  ];
  const [one, other] = lines;
  const timing = (line: Timeline<string>): string =>
    JSON.stringify(line, (key, value: unknown) => (key === 'value' ? 0 : value));
  if (!one || !other || timing(one) !== timing(other)) return lines;
  return [
    {
      ...one,
      keyframes: one.keyframes.map((frame, index) => ({
        ...frame,
        value: `${frame.value}; ${other.keyframes[index]?.value}`,
      })),
    },
  ];
}

/** The stops of a `@keyframes` rule, and the easing that they share, if they do. */
function keyframesOf({ keyframes }: Timeline<string>): { stops: string[]; easing?: string } {
  const easings = keyframes.slice(0, -1).map(({ easing }) => easingCss(easing));
  const shared = new Set(easings).size === 1 ? easings[0] : undefined;
  const byValue = Map.groupBy(keyframes, ({ value }, index) =>
    shared ? value : `${value}; animation-timing-function: ${easings[index] ?? easings[0]}`,
  );
  const stops = [...byValue].map(
    ([value, same]) => `${same.map(({ at }) => `${short(at * 100, 3)}%`).join(', ')} { ${value}; }`,
  );
  return { stops, easing: shared };
}

export interface PartStyles {
  /** The class that moves a part, and the inline style for what is its own. */
  of: (part: Group) => { className?: string; style: Record<string, string | number> };
  /** For all the parts that have been asked about. */
  css: () => string[];
}

/** Names each motion of a drawing once, however many parts have it. All names start with `prefix`. */
export function toPartStyles(drawing: Drawing, prefix: string): PartStyles {
  const [keyframes, classes] = [new Map<string, string>(), new Map<string, string>()];
  function named(names: Map<string, string>, css: string, wanted: string): string {
    const taken = [...names.values()].filter((name) => name.startsWith(wanted)).length;
    const name = names.get(css) ?? (taken ? `${wanted}-${taken + 1}` : wanted);
    names.set(css, name);
    return name;
  }

  function of(part: Group): ReturnType<PartStyles['of']> {
    const { width, height } = drawing;
    const { origin, pose, opacity, clip } = part;
    const motions = motionsOf(part, drawing);
    const animations = motions.map((line) => {
      const { stops, easing } = keyframesOf(line);
      const css =
        stops.length > 2 || stops.join().length > 70
          ? `\n${stops.map((stop) => `    ${stop}\n`).join('')}  `
          : ` ${stops.join(' ')} `;
      const name = named(keyframes, css, `${prefix}-${verbOf(css)}`);
      return [name, `${line.cycleMs}ms`, easing, 'infinite'].filter(Boolean).join(' ');
    });
    const percent = (x: number, y: number): string =>
      `${short((100 * x) / width)}% ${short((100 * y) / height)}%`;
    const transform = transformWriter([pose], drawing)(pose);
    const style = {
      opacity: opacity < 1 && short(opacity),
      transform,
      transformOrigin:
        (!!transform || !!part.poses) && percent(...origin) !== '50% 50%' && percent(...origin),
      // From the cycle before, so that a part that lags is under way at the first frame.
      animationDelay:
        motions.some(({ delayMs }) => delayMs) &&
        motions.map(({ delayMs, cycleMs }) => `${short(delayMs - cycleMs)}ms`).join(', '),
      overflow: clip && 'hidden',
      borderRadius: !!clip?.radius && percent(clip.radius, clip.radius).replace(' ', ' / '),
    };
    const [first] = animations;
    return {
      className: first && named(classes, animations.join(', '), first.replace(/ .*/, '')),
      style: Object.fromEntries(
        Object.entries(style).flatMap(([name, value]) =>
          value || value === 0 ? [[name, value]] : [],
        ),
      ),
    };
  }

  const css = (): string[] => [
    ...[...classes].map(([animation, name]) => `.${name} { animation: ${animation}; }`),
    ...[...keyframes].flatMap(([stops, name]) => [
      ...(name.includes('-step') ? [STEP_NOTE] : []),
      `@keyframes ${name} {${stops}}`,
    ]),
  ];
  return { of, css };
}
