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

/** A default such as "0.35 × duration" becomes what that comes to now, and a part's colour follows `color`. */
function withDefault(field: Field, values: Args, color: unknown): Field {
  if (color && /(Wins over|takes) `color`/.test(field.description))
    return { ...field, default: color };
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
  // Args come back from the preview a moment later, and a held key would outrun them.
  const [sent, setSent] = useState<Args>({});
  const entries = Object.entries(sent);
  if (entries.length > 0 && entries.every(([prop, value]) => String(args[prop]) === String(value)))
    setSent({});
  const current = { ...args, ...sent };
  const values = Object.fromEntries(
    fields.map((one) => [one.name, current[one.name] ?? one.default]),
  );
  const tokens = themeProperties((brand ?? themes)[mode]);
  function change(changes: Args): void {
    setSent({ ...sent, ...changes });
    onChange(changes);
  }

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
              field={withDefault(brand ? withTheme(field, tokens) : field, values, current.color)}
              tokens={tokens}
              note={field.name in sent ? undefined : notes[field.name]}
              value={current[field.name]}
              range={rangeOf(argTypes[field.name])}
              isExplained={isExplained}
              onChange={(value) => change({ [field.name]: value })}
            />
          ))}
          {own.some(({ name }) => name === 'keySplinesOut') && (
            <details className="workshop-curves">
              <summary>Curves</summary>
              <Curves args={current} defaults={defaultsOf(fields)} onChange={change} />
            </details>
          )}
        </details>
      ))}
    </div>
  );
}
