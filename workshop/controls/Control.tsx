import { useId, type ComponentProps, type ReactElement, type ReactNode } from 'react';
import { resolveColour, toHex } from '../colours';
import { asText, toNumber, type Field } from './fields';
import { parseInput } from './parseInput';
import { useTyping } from './useTyping';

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
  /** The custom properties of the story's theme, by name. */
  tokens: Record<string, string>;
  onChange: (value: unknown) => void;
}

type InputsProps = ControlProps & { id: string; input: ComponentProps<'input'> };

/** Which of the theme's tokens each kind of field offers. */
const OFFERS: Partial<Record<Field['kind'], RegExp>> = {
  time: /^--meanwhile-duration-/,
  length: /^--meanwhile-size-/,
  colour: /^--meanwhile-(indicator|accent|text|text-muted|danger|success)$/,
};

/** With the theme's tokens in place of their names. */
const inTheme = (value: unknown, tokens: ControlProps['tokens']): string =>
  asText(value).replace(/var\((--[\w-]+)\)/g, (whole, name: string) => tokens[name] ?? whole);

function Typed({
  field,
  tokens,
  id,
  input,
  isBesideSlider,
}: InputsProps & { isBesideSlider?: boolean }): ReactElement {
  const isMeasure = ['time', 'length', 'number'].includes(field.kind);
  const fallback =
    field.kind === 'time' ? (toNumber(field.default) ?? field.default) : field.default;
  const offers = Object.entries(tokens).filter(
    ([name]) => !field.isNumber && OFFERS[field.kind]?.test(name),
  );
  return (
    <>
      <input
        {...input}
        id={isBesideSlider ? undefined : id}
        aria-label={isBesideSlider ? `${field.name}, exactly` : undefined}
        aria-describedby={`${id}-note`}
        list={offers.length > 0 ? `${id}-tokens` : undefined}
        className={isMeasure && asText(input.value).length < 7 ? 'workshop-figure' : undefined}
        placeholder={asText(fallback) || (isMeasure ? 'unset' : '')}
      />
      {offers.length > 0 && (
        <datalist id={`${id}-tokens`}>
          {offers.map(([name, value]) => (
            <option key={name} value={`var(${name})`}>
              {value}
            </option>
          ))}
        </datalist>
      )}
    </>
  );
}

function Inputs(props: InputsProps): ReactElement {
  const { field, value, range, tokens, onChange, id } = props;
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
    const colour = resolveColour(inTheme(shown, tokens) || 'currentColor', document.body);
    return (
      <>
        <input
          type="color"
          aria-label={`${field.name}, picker`}
          value={toHex(colour).slice(0, 7)}
          style={{ opacity: Math.max(colour[3], 0.15) }}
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
        value={toNumber(inTheme(shown, tokens)) ?? range.min}
        onChange={({ target }) => onChange(target.valueAsNumber)}
      />
      <Typed {...props} isBesideSlider />
      <span className="workshop-unit">{isBare && field.unit}</span>
    </>
  );
}

/** For a value that can be used, but may not be what was meant. */
function warningFor({ field, value, tokens }: ControlProps): string | undefined {
  if (field.name === 'duration' && typeof value === 'number' && value < 20)
    return `That is ${value} ms, too quick to see. For seconds, type ${value}s.`;
  const [, unknown] =
    (field.kind !== 'text' && /var\((--[\w-]+)\)/.exec(inTheme(value, tokens))) || [];
  return (
    unknown && `${unknown} has no value in this theme. It is handed over for an app that sets it.`
  );
}

const withCode = (words: string): ReactNode =>
  words.split('`').map((text, index) => (index % 2 ? <code key={index}>{text}</code> : text));

/** One prop: its name, its inputs and a way back to its default. */
export function Control({
  isExplained,
  note,
  ...props
}: ControlProps & { isExplained?: boolean; note?: string }): ReactElement {
  const { field, value, onChange } = props;
  const id = useId();
  const { input, problem, forget } = useTyping(value, (text) => parseInput(field, text), onChange);
  const remark = problem ?? note ?? warningFor(props);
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
        <Inputs {...props} id={id} input={input} />
      </div>
      <button
        type="button"
        className="workshop-reset"
        aria-label={`Reset ${field.name}`}
        title={`Back to ${standard || 'unset'}`}
        disabled={isDefault && !problem}
        onClick={() => {
          forget();
          onChange(undefined);
        }}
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
      {isExplained && <p className="workshop-muted">{withCode(about)}</p>}
      <div id={`${id}-note`} role="status" className="workshop-problem">
        {withCode(remark ?? '')}
      </div>
    </div>
  );
}
