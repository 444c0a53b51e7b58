import { useId, useState, type ReactElement } from 'react';
import { resolveColour, toHex } from '../colours';
import { toNumber, type Field } from './fields';

export interface Range {
  min: number;
  max: number;
  step: number;
}

export interface ControlProps {
  field: Field;
  /** `undefined` while the prop is unset. The control then shows the default. */
  value: unknown;
  range?: Range;
  onChange: (value: unknown) => void;
}

const asText = (value: unknown): string => [value ?? ''].flat().map(String).join(', ');

/** What is typed stays as it is, such as `1.7s` or `var(--x)`, unless it is a plain number. */
function parse({ kind }: Field, text: string): unknown {
  if (text.trim() === '') return undefined;
  if (kind === 'numbers')
    return text
      .split(/[\s,]+/)
      .filter(Boolean)
      .map(Number);
  return kind === 'text' || kind === 'colour' || Number.isNaN(Number(text)) ? text : Number(text);
}

function Typed({ field, value, onChange, id }: ControlProps & { id?: string }): ReactElement {
  // While it has the focus it shows what was typed, which may be half a number.
  const [typed, setTyped] = useState<string>();
  const isMeasure = ['time', 'length', 'number'].includes(field.kind);
  const fallback =
    field.kind === 'time' ? (toNumber(field.default) ?? field.default) : field.default;
  return (
    <input
      id={id}
      type="text"
      aria-label={id ? undefined : `${field.name}, exactly`}
      className={isMeasure ? 'workshop-figure' : undefined}
      value={typed ?? asText(value)}
      placeholder={asText(fallback) || (isMeasure ? 'unset' : '')}
      spellCheck={false}
      onChange={({ target }) => {
        setTyped(target.value);
        onChange(parse(field, target.value));
      }}
      onBlur={() => setTyped(undefined)}
    />
  );
}

function Inputs(props: ControlProps & { id: string }): ReactElement {
  const { field, value, range, onChange, id } = props;
  const shown = value ?? field.default;
  if (field.kind === 'code') return <span className="workshop-muted">Set by the story</span>;
  if (field.kind === 'switch')
    return (
      <input
        id={id}
        type="checkbox"
        checked={shown === true}
        onChange={({ target }) => onChange(target.checked)}
      />
    );
  if (field.kind === 'choice') {
    return (
      <select
        id={id}
        value={asText(shown)}
        onChange={({ target }) => onChange(target.value || undefined)}
      >
        {field.default === undefined && <option value="">unset</option>}
        {field.options?.map((option) => (
          <option key={option}>{option}</option>
        ))}
      </select>
    );
  }
  if (field.kind === 'colour') {
    const hex = toHex(resolveColour(asText(shown) || 'currentColor', document.body)).slice(0, 7);
    return (
      <>
        <input
          type="color"
          aria-label={`${field.name}, picker`}
          value={hex}
          onChange={({ target }) => onChange(target.value)}
        />
        <Typed {...props} />
      </>
    );
  }
  if (!range) return <Typed {...props} />;
  const isBare = typeof value !== 'string' || !Number.isNaN(Number(value));
  return (
    <>
      <input
        id={id}
        type="range"
        {...range}
        value={toNumber(shown) ?? range.min}
        onChange={({ target }) => onChange(target.valueAsNumber)}
      />
      <Typed {...props} id={undefined} />
      <span className="workshop-unit">
        {isBare &&
          (field.kind === 'time' ? 'ms' : field.description.includes('number of px') && 'px')}
      </span>
    </>
  );
}

/** One prop: its name, its inputs and a way back to its default. */
export function Control({
  isExplained,
  ...props
}: ControlProps & { isExplained?: boolean }): ReactElement {
  const { field, value, onChange } = props;
  const id = useId();
  const standard = field.defaultText ?? asText(field.default);
  const about = `${field.description}${standard ? ` Default: \`${standard}\`.` : ''}`;
  const isDefault =
    value === undefined ||
    field.kind === 'code' ||
    (!field.defaultText &&
      (toNumber(value) ?? asText(value)) === (toNumber(field.default) ?? asText(field.default)));
  return (
    <div className="workshop-control" role="group" aria-label={field.name}>
      <label htmlFor={id} title={about.replaceAll('`', '')}>
        {field.name}
      </label>
      <div className="workshop-row">
        <Inputs {...props} id={id} />
      </div>
      <button
        type="button"
        className="workshop-reset"
        aria-label={`Reset ${field.name}`}
        title={`Back to ${standard || 'unset'}`}
        disabled={isDefault}
        onClick={() => onChange(undefined)}
      >
        <svg
          width="14"
          height="14"
          viewBox="0 0 14 14"
          fill="none"
          stroke="currentColor"
          strokeWidth={1.3}
        >
          <path d="M5 2 2 5l3 3M2 5h6.5a3.5 3.5 0 0 1 0 7H6" />
        </svg>
      </button>
      {isExplained && (
        <p className="workshop-muted">
          {about
            .split('`')
            .map((text, index) => (index % 2 ? <code key={index}>{text}</code> : text))}
        </p>
      )}
    </div>
  );
}
