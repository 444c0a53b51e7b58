import { useId, useState, type ReactElement } from 'react';
import { fits, type Slot, type TokenValue } from './Brand.ts';
import type { Token } from './Token.ts';
import { tokenValue } from './tokenValue.ts';

interface TokenRowProps {
  slot: Slot;
  value: TokenValue;
  /** From the team's files. */
  tokens: Token[];
  suggested?: Token;
  warnings: string[];
  onChange: (value: TokenValue) => void;
}

const UNITS = { color: '', dimension: 'px', duration: 'ms' };

function Choices({ slot, value, tokens, suggested, onChange }: TokenRowProps): ReactElement | null {
  const [picked, setPicked] = useState<Token>();
  const choices = tokens.filter((token) => token.type === slot.type && fits(slot, token.value));
  if (choices.length === 0) return null;
  const shown = [picked, suggested].find((token) => token?.value === value);
  const option = (token: Token): ReactElement => (
    <option key={tokens.indexOf(token)} value={tokens.indexOf(token)}>
      {token.id}: {token.value}
      {UNITS[slot.type]}
    </option>
  );
  return (
    <select
      aria-label={`${slot.path}, from your tokens`}
      title={(shown ?? suggested)?.id}
      style={{ flex: 1, width: 0 }}
      value={shown ? tokens.indexOf(shown) : -1}
      onChange={({ target }) => {
        const token = tokens[Number(target.value)];
        setPicked(token);
        if (token) onChange(token.value);
      }}
    >
      <option value={-1}>
        {suggested ? `Try ${suggested.id.split('.').slice(-2).join('.')}` : 'Choose…'}
      </option>
      {suggested && <optgroup label="Suggested">{option(suggested)}</optgroup>}
      {[...Map.groupBy(choices, ({ file }) => file)].map(([file, own]) => (
        <optgroup key={file} label={file}>
          {own.filter((token) => token !== suggested).map(option)}
        </optgroup>
      ))}
    </select>
  );
}

/** One of a theme's tokens: its value, the team's tokens that it could take, and what is wrong with it. */
export function TokenRow(props: TokenRowProps): ReactElement {
  const { slot, value, warnings, onChange } = props;
  const id = useId();
  const [typed, setTyped] = useState<string>();
  const read = (text: string): unknown =>
    slot.type === 'color' ? tokenValue('color', text) : text.trim() && Number(text);
  const isUnfit = typed !== undefined && !fits(slot, read(typed));
  const wanted = slot.type === 'color' ? 'a CSS colour' : `a number of ${UNITS[slot.type]}`;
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
        <input
          id={id}
          type="text"
          style={{ flex: '0 0 84px' }}
          value={typed ?? value}
          spellCheck={false}
          aria-invalid={isUnfit}
          onChange={({ target }) => {
            const next = read(target.value);
            setTyped(target.value);
            if (fits(slot, next)) onChange(next);
          }}
          onBlur={() => setTyped(undefined)}
        />
        {typeof value === 'number' && (
          <span className="workshop-unit" style={{ flexBasis: 28 }}>
            {UNITS[slot.type]}
          </span>
        )}
        <Choices {...props} />
      </div>
      <p role="status" className="workshop-problem">
        {isUnfit ? `Type ${wanted}. Until then it stays ${value}.` : warnings.join(' ')}
      </p>
    </div>
  );
}
