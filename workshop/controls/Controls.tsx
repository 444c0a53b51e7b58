import { useState, type ReactElement } from 'react';
import type { ArgTypes } from 'storybook/internal/csf';
import { defaultsOf, grouped, toNumber, type Field } from './fields';
import { themeProperties } from '../../src/hocs/theme/themeProperties';
import { themes } from '../../src/hocs/theme/themes';
import type { Brand, Mode } from '../brand/Brand.ts';
import type { Args } from '../messages';
import { Control, type Range } from './Control';
import { Curves } from './Curves';

interface ControlsProps {
  fields: Field[];
  /** The story's, for the range of each slider. */
  argTypes: ArgTypes;
  args: Args;
  /** For each arg that the component does not use as it is, why. */
  notes?: Record<string, string>;
  /** The designer's themes, if there are any, and the one that the story is shown in. */
  brand?: Brand;
  mode: Mode;
  onChange: (changes: Args) => void;
  /** Shows each prop's description, which is otherwise its label's tooltip. */
  isExplained?: boolean;
}

function rangeOf({ control }: ArgTypes[string] = {}): Range | undefined {
  const { min, max, step = 1 }: Partial<Range> = Object(control);
  return min === undefined || max === undefined ? undefined : { min, max, step };
}

/** A default such as "0.35 × duration" becomes what that comes to now, and a prop with a `@fallback` follows that prop. */
function withDefault(field: Field, values: Args, args: Args): Field {
  if (field.fallback && args[field.fallback]) return { ...field, default: args[field.fallback] };
  const [, share, other = ''] = /^([\d.]+) × (\w+)$/.exec(field.defaultText ?? '') ?? [];
  const whole = toNumber(values[other]);
  return whole === undefined ? field : { ...field, default: Math.round(Number(share) * whole) };
}

/** Under a designer's theme, an indicator takes its colours from that. */
function withTheme(field: Field, tokens: Record<string, string>): Field {
  if (field.kind !== 'colour' || field.default === undefined) return field;
  const token =
    field.name === 'backgroundColor' ? '--meanwhile-ring-background' : '--meanwhile-color';
  return { ...field, default: tokens[token] };
}

interface SentArgs {
  /** The args as they will be once all changes have come back. */
  current: Args;
  unanswered: Args;
  send: (changes: Args) => void;
}

/** Changes come back from the preview as new `args`, in order but late, and keys would outrun them. */
function useSentArgs(args: Args, onChange: (changes: Args) => void): SentArgs {
  const [sent, setSent] = useState<Args[]>([]);
  const [seen, setSeen] = useState(args);
  if (args !== seen) {
    const answered = sent.findIndex((changes) =>
      Object.entries(changes).every(([prop, value]) => String(args[prop]) === String(value)),
    );
    setSeen(args);
    if (answered >= 0) setSent(sent.slice(answered + 1));
    // An answer may come twice. Other args are from elsewhere, such as Back, and win.
    else if (JSON.stringify(args) !== JSON.stringify(seen)) setSent([]);
  }
  const unanswered: Args = Object.assign({}, ...sent);
  return {
    current: { ...args, ...unanswered },
    unanswered,
    send(changes) {
      setSent((before) => [...before, changes]);
      onChange(changes);
    },
  };
}

/**
 * The props of an indicator or of another wait, in groups. Storybook's own controls cannot do this: its slider shows nothing
 * for a prop that is unset and throws on `'1.7s'`, and its rows keep the order of the type.
 */
export function Controls({
  fields,
  argTypes,
  args,
  notes = {},
  brand,
  mode,
  onChange,
  isExplained,
}: ControlsProps): ReactElement {
  const { current, unanswered, send } = useSentArgs(args, onChange);
  const values = Object.fromEntries(
    fields.map((one) => [one.name, current[one.name] ?? one.default]),
  );
  const tokens = themeProperties((brand ?? themes)[mode]);

  return (
    <div className="workshop">
      {grouped(fields.filter(({ kind }) => isExplained || kind !== 'code')).map(([group, own]) => (
        <details
          key={group}
          className="workshop-group"
          open={group !== 'Other spellings' || own.some(({ name }) => current[name] !== undefined)}
        >
          <summary>{group}</summary>
          {own.map((field) => (
            <Control
              key={field.name}
              field={withDefault(brand ? withTheme(field, tokens) : field, values, current)}
              tokens={tokens}
              note={field.name in unanswered ? undefined : notes[field.name]}
              value={current[field.name]}
              range={rangeOf(argTypes[field.name])}
              isExplained={isExplained}
              onChange={(value) => send({ [field.name]: value })}
            />
          ))}
          {own.some(({ name }) => name === 'keySplinesOut') && (
            <details className="workshop-curves">
              <summary>Curves</summary>
              <Curves args={current} defaults={defaultsOf(fields)} onChange={send} />
            </details>
          )}
        </details>
      ))}
    </div>
  );
}
