import { expect, test } from 'vitest';
import type { Track } from '../motion/createMotionWatch.ts';
import { describeMotion } from '../motion/Motion.ts';
import { motionChanges } from './motionChanges.ts';
import { readTree, treeChanges } from './treeChanges.ts';

type Frames = [offset: number, values: Record<string, string>][];
const turns = (angle: number): Frames => [
  [0, { transform: 'none' }],
  [1, { transform: `rotate(${angle}deg)` }],
];
const blinks = (times: number, low = '0.5'): Frames =>
  Array.from({ length: 2 * times + 1 }, (_, at) => [
    at / 2 / times,
    { opacity: at % 2 ? low : '1' },
  ]);

function track(
  frames: Frames,
  duration: number,
  timing: ComputedEffectTiming = {},
  easing = 'linear',
): Track {
  return {
    part: 1,
    paused: false,
    timing: {
      duration,
      delay: 0,
      iterations: Infinity,
      direction: 'normal',
      easing: 'linear',
      fill: 'none',
      ...timing,
    },
    keyframes: frames.map(([offset, values]) => ({
      offset,
      computedOffset: offset,
      easing,
      composite: 'auto',
      ...values,
    })),
  };
}

const motion = (...tracks: Track[]) =>
  describeMotion({
    name: 'Sample',
    tracks: tracks.map((one, index) => ({ ...one, part: index + 1 })),
  });
const spin = track(turns(3600), 8000);
const led = (cycle: number) =>
  motion(track(turns(360), cycle), track(turns(360), cycle, { delay: -200 }));
const lagging = (cycle: number, share = 0.35) =>
  motion(track(blinks(1), cycle, { delay: (share - 100) * cycle }));

test.each([
  ['ten turns as one', [motion(spin)], [motion(track(turns(360), 800))], []],
  [
    'four turns in steps as two',
    [motion(track(turns(1440), 3200, {}, 'steps(32)'))],
    [motion(track(turns(720), 1600, {}, 'steps(16)'))],
    [],
  ],
  [
    'the steps of a turn',
    [motion(track(turns(1440), 3200, {}, 'steps(32)'))],
    [motion(track(turns(1440), 3200, {}, 'steps(48, start)'))],
    ['easing steps(8) → steps(12, start)'],
  ],
  [
    'twenty blinks as one',
    [motion(track(blinks(20), 20_000))],
    [motion(track(blinks(1), 1000))],
    [],
  ],
  [
    'a delay of whole cycles',
    [motion(spin)],
    [motion(track(turns(3600), 8000, { delay: -80_000 }))],
    [],
  ],
  ['a duration', [motion(spin)], [motion(track(turns(3600), 9000))], ['one cycle 800 ms → 900 ms']],
  [
    'fewer turns in the same time',
    [motion(spin)],
    [motion(track(turns(1800), 8000))],
    ['one cycle 800 ms → 1600 ms'],
  ],
  [
    'a duration, with a lag that follows it',
    [lagging(1000)],
    [lagging(2000)],
    ['one cycle 1000 ms → 2000 ms'],
  ],
  ['a duration, with a lead that stays', [led(1600)], [led(2000)], ['one cycle 1600 ms → 2000 ms']],
  ['a delay', [lagging(1000)], [lagging(1000, 0.4)], ['delay 350 ms → 400 ms']],
  [
    'the sign of a turn',
    [motion(spin)],
    [motion(track(turns(-3600), 8000))],
    ['turns clockwise → anticlockwise'],
  ],
  [
    'a turn in reverse',
    [motion(spin)],
    [motion(track(turns(3600), 8000, { direction: 'reverse' }))],
    ['turns clockwise → anticlockwise'],
  ],
  [
    'there and back',
    [motion(track(blinks(1), 500))],
    [motion(track(blinks(1), 500, { direction: 'alternate' }))],
    ['one cycle 500 ms → 1000 ms', 'direction normal → alternate'],
  ],
  [
    'an easing',
    [motion(track(blinks(10), 5000))],
    [motion(track(blinks(10), 5000, {}, 'ease'))],
    ['easing linear → ease'],
  ],
  [
    'a keyframe',
    [motion(track(blinks(10), 5000))],
    [motion(track(blinks(10, '0.2'), 5000))],
    ['opacity at 50%: 0.5 → 0.2'],
  ],
  [
    'an end',
    [motion(track(blinks(1), 500))],
    [motion(track(blinks(1), 500, { iterations: 3 }))],
    ['repeats forever → 3'],
  ],
  ['a pause', [motion(spin)], [motion({ ...spin, paused: true })], ['running → paused']],
  ['another part', [motion(spin)], [motion(spin, spin)], ['moving parts 1 → 2']],
  ['another instance', [motion(spin)], [motion(spin), motion(spin)], ['how many move 1 → 2']],
  ['a start', [], [motion(spin)], ['starts to move']],
  ['a stop', [motion(spin)], [], ['no longer moves']],
  [
    'an order',
    [motion(spin), lagging(1000), motion(spin)],
    [lagging(1000), motion(spin), motion(spin)],
    ['the same things move, in another order'],
  ],
])('motion: %s', (_, before, after, words) => {
  expect(motionChanges(before, after).map((change) => change.words)).toEqual(words);
});

const long = 'A sample sentence that goes on for longer than a line can hold, and ends';
test.each([
  ['- progressbar "Loading"', '- progressbar "Busy"', "progressbar: name 'Loading' → 'Busy'"],
  ['- progressbar "Loading"', '- progressbar', "progressbar: name 'Loading' → none"],
  [
    '- progressbar "Loading"',
    '- status "Loading"',
    "progressbar 'Loading': role progressbar → status",
  ],
  ['- button "Add"', '- button "Add" [disabled]', "button 'Add': state none → [disabled]"],
  [`- 'button "a: \\"b\\""'`, '- button "c"', `button: name 'a: "b"' → 'c'`],
  ['- paragraph: 1.0', '- paragraph: 1.00', "paragraph: text '1.0' → '1.00'"],
  [
    `- text: ${long} well`,
    `- text: ${long} ill`,
    "text: '… can hold, and ends well' → '… can hold, and ends ill'",
  ],
  [
    '- list:\n  - listitem: One\n- text: End',
    '- text: End',
    'list: gone from the accessibility tree',
  ],
  ['# Nothing to read.', '- alert: Failed', "alert 'Failed': new in the accessibility tree"],
  ['- list:\n  - img', '- list\n- img', 'the accessibility tree is nested differently'],
])('tree: %j to %j', (before, after, words) => {
  expect(treeChanges(readTree(before), readTree(after)).map((change) => change.words)).toEqual([
    words,
  ]);
});

test('one turn in steps is recorded as approved baselines have it', () => {
  expect(motion(track(turns(360), 800, {}, 'steps(8)')).parts[0]).toMatchObject({
    cycleMs: 800,
    easing: 'steps(8)',
    keyframes: [{ transform: 'none' }, { transform: 'rotate(360deg)' }],
  });
});
