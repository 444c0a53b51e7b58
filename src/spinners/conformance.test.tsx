// What every indicator owes to the code that renders it. The other `conformance.*` tests check its pixels.
import { render, screen } from '@testing-library/react';
import * as fc from 'fast-check';
import { createRef, StrictMode } from 'react';
import { renderToString } from 'react-dom/server';
import { describe, expect, test } from 'vitest';
import { allIndicators } from '../../workshop/allIndicators';
import { documentedProps } from '../../workshop/controls/documentedProps';
import { asInWebKit } from '../../tools/testing/asInWebKit.ts';
import { motionProps } from '../../tools/testing/motionProps.ts';
import { takeConsole } from '../../tools/testing/quietConsole.ts';
import { painted, serverRender } from '../../tools/testing/react.tsx';
import { shimmeringWord } from '../../tools/testing/shimmeringWord.tsx';

const root = () => document.querySelector<HTMLElement>('.meanwhile-indicator')!;
const animations = () => root().getAnimations({ subtree: true });
const effects = () => animations().map((animation) => animation.effect as KeyframeEffect);

function seek(ms: number) {
  for (const animation of animations()) {
    animation.pause();
    animation.currentTime = ms;
  }
}

const pose = () =>
  effects().map(({ target }) => {
    const { transform, opacity } = getComputedStyle(target!);
    return [...new DOMMatrix(transform).toFloat64Array(), +opacity].map((n) => +n.toFixed(2) + 0);
  });

test('the suite finds the indicators', () => {
  expect(allIndicators.map(({ name }) => name)).toContain('RingSpinner');
});

describe.each([...allIndicators, shimmeringWord])('$name', ({ name, Indicator }) => {
  const isText = name === shimmeringWord.name;
  const ownProps = Object.keys(documentedProps(name)).filter(
    (prop) => !['children', 'decorative', 'label'].includes(prop),
  );

  test.skipIf(isText)('is a progressbar named by its label, which stays text', () => {
    const { rerender } = render(<Indicator decorative={false} />);
    expect(screen.getByRole('progressbar', { name: 'Loading' })).toBe(root());
    rerender(<Indicator decorative={false} label="<script>読み込み中</script>" />);
    expect(screen.getByRole('progressbar', { name: '<script>読み込み中</script>' })).toBe(root());
  });

  test('as decoration in a button, leaves the name to the text', () => {
    render(
      <button>
        <Indicator decorative /> Save
      </button>,
    );
    expect(screen.getByRole('button', { name: 'Save' })).toBeVisible();
    expect(screen.queryByRole('progressbar')).toBeNull();
  });

  test('hands ref, className, style, data-* and aria-* to its root span', () => {
    const ref = createRef<HTMLSpanElement>();
    render(
      <Indicator
        ref={ref}
        className="mine"
        style={{ margin: 3 }}
        data-x="1"
        aria-describedby="why"
      />,
    );
    expect(ref.current).toBe(root());
    expect(root().tagName).toBe('SPAN');
    expect(root()).toHaveClass('mine');
    expect(root().style.margin).toBe('3px');
    expect(root()).toHaveAttribute('data-x', '1');
    expect(root()).toHaveAttribute('aria-describedby', 'why');
  });

  test('by default has no style attribute, id or style element', () => {
    const { container } = render(<Indicator />);
    expect(container.querySelector('[style], [id], style')).toBeNull();
  });

  test('keeps its own props out of the DOM', () => {
    const names = [...ownProps, 'size', 'label'];
    expect(ownProps).toContain('duration');
    render(<Indicator {...Object.fromEntries(names.map((prop) => [prop, 1]))} />);
    expect(takeConsole().filter((line) => !line.startsWith(name))).toEqual([]);
    expect(root().getAttributeNames().join(' ')).toMatch(
      /^((role|class|style|(aria|data)-\w+) ?)+$/,
    );
  });

  test('is valid inside a paragraph, and hydrates without a mismatch or a restart', async () => {
    const app = (
      <StrictMode>
        <p>
          <Indicator color="teal" duration={900} />
        </p>
      </StrictMode>
    );
    const { container, hydrate } = serverRender(app);
    await painted();
    const before = animations();
    await hydrate();
    expect(container.querySelector('p > span')).toBe(root());
    expect(animations().map((animation) => before.includes(animation))).not.toContain(false);
  });

  test('animates only transform and opacity, on HTML elements, without end', async () => {
    render(<Indicator />);
    await painted();
    expect(effects()).not.toEqual([]);
    for (const effect of effects()) {
      expect(effect.target).toBeInstanceOf(HTMLElement);
      expect(effect.getTiming().iterations).toBe(Infinity);
      const keys = effect.getKeyframes().flatMap(Object.keys);
      const animated = keys.filter((key) => !/offset|easing|composite/i.test(key));
      expect(['transform', 'opacity']).toEqual(expect.arrayContaining(animated));
    }
  });

  test.each([{}, ...(motionProps[name] ?? [])])(
    'with %j, gives WebKit no timing that it runs on the main thread',
    async (props) => {
      asInWebKit();
      render(<Indicator {...props} />);
      await painted();
      const timings = effects().flatMap((effect) => {
        const { easing, direction } = effect.getTiming();
        return [easing, direction, ...effect.getKeyframes().map((frame) => frame.easing)];
      });
      expect(timings).not.toEqual([]);
      expect(
        timings.filter((timing) => /step|linear\(|reverse|alternate/.test(timing!)),
        'WebKit freezes these while JavaScript blocks. Give it a rule of its own, as steps.css does',
      ).toEqual([]);
    },
  );

  test.each([{}, ...(motionProps[name] ?? [])])(
    'with %j, has no keyframes rule of more than 20 stops',
    async (props) => {
      asInWebKit();
      render(<Indicator {...props} />);
      await painted();
      const used = animations().map((animation) => (animation as CSSAnimation).animationName);
      const stops = [...document.styleSheets]
        .flatMap((sheet) => [...sheet.cssRules])
        .filter((rule) => rule instanceof CSSKeyframesRule)
        .filter((rule) => used.includes(rule.name))
        .map(
          (rule) =>
            [...rule.cssRules].flatMap((frame) => (frame as CSSKeyframeRule).keyText.split(','))
              .length,
        );
      expect(stops).not.toEqual([]);
      expect(Math.max(...stops)).toBeLessThanOrEqual(20);
    },
  );

  test.each([750, '0.75s', '750ms'])('takes a duration of %j', async (duration) => {
    // The wheel's lead is a time of its own, which does not follow the duration.
    const style = Object.fromEntries([['--meanwhile-wheel-arc-lead', '0s']]);
    const { rerender } = render(<Indicator duration={1000} style={style} />);
    await painted();
    seek(310);
    const expected = pose();
    rerender(<Indicator duration={duration} style={style} />);
    await painted();
    for (const cycles of [0.31, 1.31, 12.31]) {
      seek(cycles * 750);
      expect(pose()).toEqual(expected);
    }
  });

  test('pauses where it is, and goes on from there', async () => {
    const { rerender } = render(<Indicator />);
    await painted();
    const running = animations();
    rerender(<Indicator paused />);
    await painted();
    expect(running.map(({ playState }) => playState)).toEqual(running.map(() => 'paused'));
    rerender(<Indicator />);
    await painted();
    expect(running.map(({ playState }) => playState)).toEqual(running.map(() => 'running'));
  });

  test.each([0, 0.3, 0.85])('at phase %d, holds the pose that it runs through', async (phase) => {
    const { rerender } = render(<Indicator duration={1000} />);
    await painted();
    seek((3 + phase) * 1000);
    const running = pose();
    rerender(<Indicator duration={1000} phase={phase} />);
    await painted();
    expect(animations().every(({ playState }) => playState === 'paused')).toBe(true);
    expect(pose()).toEqual(running);
  });

  test('never moves its box, or grows a scrollbar at the edge of a scrolling box', async () => {
    const { container } = render(
      <div style={{ display: 'flex', width: 'fit-content', overflow: 'auto' }}>
        <Indicator size={33} />
      </div>,
    );
    await painted();
    const box = container.firstElementChild!;
    const place = root().getBoundingClientRect();
    for (let step = 0; step < 16; step++) {
      seek(step * 100);
      expect(root().getBoundingClientRect().toJSON()).toEqual(place.toJSON());
      expect([box.scrollWidth, box.scrollHeight]).toEqual([box.clientWidth, box.clientHeight]);
    }
  });

  test('warns once about a bad value, with the prop, the value and what it used', () => {
    const bad = <Indicator phase={7} duration={Number.NaN} color="tael" />;
    render(
      <StrictMode>
        {bad}
        {bad}
      </StrictMode>,
    );
    expect(takeConsole().toSorted()).toEqual([
      expect.stringMatching(`^${name}: \`color\` is "tael", .* Using the default`),
      expect.stringMatching(`^${name}: \`duration\` is NaN, .* Using the default, "[\\d.]+s"`),
      `${name}: \`phase\` is 7, but must be a number from 0 to 1. Using 1.`,
    ]);
  });

  test('never throws, and no value escapes its own declaration', async () => {
    const names = [...ownProps, 'size'];
    const value = fc.oneof(
      fc.anything({ withBigInt: true, withNullPrototype: true }),
      fc.constantFrom(
        'red;position:fixed',
        'rgb(0',
        'var(--a',
        'calc((1px)',
        'red/*',
        '[',
        Symbol('s'),
      ),
    );
    await fc.assert(
      fc.property(fc.dictionary(fc.constantFrom(...names), value), (props) => {
        const holder = document.createElement('div');
        holder.innerHTML = renderToString(<Indicator {...props} style={{ order: 5 }} />);
        const { style } = holder.querySelector('span')!;
        expect([...style].filter((property) => !property.startsWith('--'))).toEqual(['order']);
        expect(holder.innerHTML).not.toMatch(/\b(NaN|Infinity)\b/);
      }),
      { seed: 1, numRuns: 200 },
    );
    takeConsole();
  });
});
