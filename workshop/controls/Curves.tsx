import type { ReactElement } from 'react';
import type { Args } from '../messages';
import { parseSpline, ringAt } from './ringCycle';
import { Section } from '../Section';
import { SplineEditor } from './SplineEditor';

const [accent, border, danger, textMuted] = ['accent', 'line', 'danger', 'muted'].map(
  (name) => `var(--${name})`,
);

function Plot({
  title,
  top,
  valueAt,
}: {
  title: string;
  top: number;
  valueAt: (phase: number) => number;
}): ReactElement {
  const line = (lead: number): string =>
    Array.from(
      { length: 201 },
      (_, step) => `${step * 2},${(90 - (valueAt(step / 200 + lead) / top) * 90).toFixed(1)}`,
    ).join(' ');
  const legend = (
    <span>
      <span style={{ color: accent }}>Ring 1,</span>{' '}
      <span style={{ color: danger }}>ring 2 (dashed)</span>
    </span>
  );
  return (
    <Section title={`${title} over one cycle`} action={legend}>
      <svg
        viewBox="-24 -6 428 102"
        fill="none"
        strokeWidth={1.8}
        style={{ width: '100%', maxWidth: 560 }}
      >
        <path d="M0 0H400V90H0zM200 0V90" stroke={border} strokeWidth={1} />
        <g fill={textMuted} fontSize={10} textAnchor="end">
          <text x={-6} y={4}>
            {top}
          </text>
          <text x={-6} y={93}>
            0
          </text>
        </g>
        <polyline points={line(0)} stroke={accent} />
        <polyline points={line(0.5)} stroke={danger} strokeDasharray="5 3" />
      </svg>
    </Section>
  );
}

interface CurvesProps {
  args: Args;
  defaults: Args;
  onChange: (changes: Args) => void;
}

/** Edits the ring's two splines, and plots what they do to both rings. */
export function Curves({ args, defaults, onChange }: CurvesProps): ReactElement {
  function editor(prop: string, title: string): ReactElement {
    const spline = parseSpline(args[prop]) ?? parseSpline(defaults[prop]) ?? [0, 0, 1, 1];
    return (
      <Section title={title} action={<code>{spline.join(' ')}</code>}>
        <SplineEditor
          name={title}
          spline={spline}
          onChange={(next) => onChange({ [prop]: next.join(' ') })}
        />
      </Section>
    );
  }

  return (
    <>
      <div style={{ display: 'grid', gridTemplateColumns: '1fr 1fr', maxWidth: 600 }}>
        {editor('keySplinesOut', 'Out')}
        {editor('keySplinesIn', 'In')}
      </div>
      <p style={{ margin: '4px 16px', color: textMuted, fontSize: 12 }}>
        Out is while a ring grows or fades, and In is the way back. Drag a point, or use the arrow
        keys (with Shift for larger steps).
      </p>
      <Plot title="Radius" top={50} valueAt={(phase) => ringAt(args, defaults, phase).radius} />
      <Plot title="Opacity" top={1} valueAt={(phase) => ringAt(args, defaults, phase).opacity} />
    </>
  );
}
