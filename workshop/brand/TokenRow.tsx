import { useId, useState, type ReactElement } from 'react';
import { parseInput, type Reading } from '../controls/parseInput';
import { useTyping } from '../controls/useTyping';
import type { Token } from '../tokens/Token.ts';
import { tokenValue } from '../tokens/tokenValue.ts';
import { fits, UNITS, type Slot, type TokenValue } from './Brand.ts';
import { TokenPicker } from './TokenPicker';

interface TokenRowProps {
  slot: Slot;
  value: TokenValue;
  /** From the team's files. */
  tokens: Token[];
  suggested?: Token;
  warnings: string[];
  onChange: (value: TokenValue) => void;
}

const KINDS = { color: 'colour', dimension: 'length', duration: 'time' } as const;

function read(slot: Slot, text: string): Reading<TokenValue> {
  const reading = parseInput({ name: slot.path, kind: KINDS[slot.type], isNumber: true }, text);
  if ('problem' in reading) return reading;
  const value = tokenValue(slot.type, reading.value);
  if (fits(slot, value)) return { value };
  return {
    problem:
      slot.type === 'color'
        ? 'A theme needs a colour of its own.'
        : 'A theme needs a number above 0.',
  };
}

/** One of a theme's tokens: its value, the team's tokens that it could take, and what is wrong with it. */
export function TokenRow({
  slot,
  value,
  tokens,
  suggested,
  warnings,
  onChange,
}: TokenRowProps): ReactElement {
  const id = useId();
  const { input, problem } = useTyping(value, (text) => read(slot, text), onChange);
  const [picked, setPicked] = useState<Token>();
  const choices = tokens.filter((token) => token.type === slot.type && fits(slot, token.value));
  const inUse = [picked, suggested].find((token) => token?.value === value);
  return (
    <div className="workshop-token" role="group" aria-label={slot.path}>
      <label htmlFor={id}>{slot.path.replace('colors.', '').replace(/s\./, ' ')}</label>
      <div className="workshop-row">
        {typeof value === 'string' && (
          <input
            type="color"
            aria-label={`${slot.path}, picker`}
            value={value.slice(0, 7)}
            onChange={({ target }) => onChange(target.value)}
          />
        )}
        <input {...input} id={id} aria-describedby={`${id}-note`} style={{ flex: '0 0 84px' }} />
        {typeof value === 'number' && (
          <span className="workshop-unit" style={{ flexBasis: 28 }}>
            {UNITS[slot.type]}
          </span>
        )}
        {choices.length > 0 && (
          <TokenPicker
            label={`${slot.path}, from your tokens`}
            placeholder={inUse?.id ?? (suggested ? `Try ${suggested.id}` : 'Search…')}
            choices={
              suggested ? [suggested, ...choices.filter((one) => one !== suggested)] : choices
            }
            onPick={(token) => {
              setPicked(token);
              onChange(token.value);
            }}
          />
        )}
      </div>
      <p id={`${id}-note`} role="status" className="workshop-problem">
        {problem ?? warnings.join(' ')}
      </p>
    </div>
  );
}
