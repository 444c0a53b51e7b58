import { useState, type ReactElement } from 'react';
import type { ArgTypes } from 'storybook/internal/csf';
import { defaultsOf, grouped, toNumber, type Field } from './fields';
import type { Args } from '../messages';
import { Control, type Range } from './Control';
import { Curves } from './Curves';

interface ControlsProps {
  fields: Field[];
  /** The story's, for the range of each slider. */
  argTypes: ArgTypes;
  args: Args;
  onChange: (changes: Args) => void;
  /** Shows each prop's description, which is otherwise its label's tooltip. */
  isExplained?: boolean;
}

function rangeOf({ control }: ArgTypes[string] = {}): Range | undefined {
  const { min, max, step = 1 }: Partial<Range> = Object(control);
  return min === undefined || max === undefined ? undefined : { min, max, step };
}

/** A default such as "0.35 × duration" becomes what that comes to now. */
function withDefault(field: Field, values: Args): Field {
  const [, share, other = ''] = /^([\d.]+) × (\w+)$/.exec(field.defaultText ?? '') ?? [];
  const whole = toNumber(values[other]);
  return whole === undefined ? field : { ...field, default: Math.round(Number(share) * whole) };
}

/**
 * The props of an indicator or of another wait, in groups. Storybook's own controls cannot do this: its slider shows nothing
 * for a prop that is unset and throws on `'1.7s'`, and its rows keep the order of the type.
 */
export function Controls({
  fields,
  argTypes,
  args,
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
              field={withDefault(field, values)}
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
