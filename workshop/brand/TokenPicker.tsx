import { useId, useState, type KeyboardEvent, type ReactElement } from 'react';
import type { Token } from '../tokens/Token.ts';
import { UNITS } from './Brand.ts';

interface TokenPickerProps {
  label: string;
  /** What the field says while nothing is typed. */
  placeholder: string;
  /** The likeliest first. */
  choices: Token[];
  onPick: (token: Token) => void;
}

const MOST_SHOWN = 60;

/** Those whose name, value or set has every word of `query`. Those whose name has them come first. */
function matching(tokens: Token[], query: string): Token[] {
  const words = query.toLowerCase().split(/[\s./-]+/);
  const has = (text: string): boolean => words.every((word) => text.toLowerCase().includes(word));
  return tokens
    .filter(({ id, value, set, mode = '' }) => has(`${id} ${value} ${mode} ${set}`))
    .toSorted((a, b) => Number(has(b.id)) - Number(has(a.id)));
}

/** A search among a team's tokens, with a swatch for each colour. */
export function TokenPicker({
  label,
  placeholder,
  choices,
  onPick,
}: TokenPickerProps): ReactElement {
  const id = useId();
  // There is a search for as long as the list is open.
  const [search, setSearch] = useState<{ query: string; active: number }>();
  const found = search ? matching(choices, search.query) : [];
  const shown = found.slice(0, MOST_SHOWN);
  const open = (): void => setSearch(search ?? { query: '', active: 0 });
  function pick(token: Token | undefined): void {
    if (!token) return;
    setSearch(undefined);
    onPick(token);
  }
  function onKeyDown(event: KeyboardEvent): void {
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (event.key === 'Escape') setSearch(undefined);
    if (event.key === 'Enter' && search) pick(shown[search.active]);
    if (!step) return;
    event.preventDefault();
    if (!search) return open();
    const active = Math.max(Math.min(search.active + step, shown.length - 1), 0);
    setSearch({ ...search, active });
    document.getElementById(`${id}-${active}`)?.scrollIntoView({ block: 'nearest' });
  }

  return (
    <div className="workshop-picker">
      <input
        type="text"
        role="combobox"
        aria-label={label}
        aria-expanded={!!search}
        aria-controls={id}
        aria-activedescendant={search && shown.length > 0 ? `${id}-${search.active}` : undefined}
        autoComplete="off"
        spellCheck={false}
        title={placeholder}
        placeholder={search ? `Search ${choices.length}…` : placeholder}
        value={search?.query ?? ''}
        onChange={({ target }) => setSearch({ query: target.value, active: 0 })}
        onClick={open}
        onBlur={() => setSearch(undefined)}
        onKeyDown={onKeyDown}
      />
      {search && (
        // A press in the list must not take the focus from the field, which would close it.
        <div
          id={id}
          role="listbox"
          aria-label={label}
          tabIndex={-1}
          onMouseDown={(event) => event.preventDefault()}
        >
          {shown.map((token, index) => (
            <div
              key={index}
              id={`${id}-${index}`}
              role="option"
              tabIndex={-1}
              aria-selected={index === search.active}
              onMouseUp={() => pick(token)}
            >
              {typeof token.value === 'string' && (
                <i className="workshop-swatch" style={{ background: token.value }} />
              )}
              <span>
                {token.id} <small>{[token.set, token.mode].filter(Boolean).join(', ')}</small>
              </span>
              <code>
                {token.value}
                {UNITS[token.type]}
              </code>
            </div>
          ))}
          {(found.length === 0 || found.length > shown.length) && (
            <div role="presentation" className="workshop-muted">
              {found.length === 0
                ? 'No token has that in its name or value.'
                : `${found.length - shown.length} more. Type to narrow them down.`}
            </div>
          )}
        </div>
      )}
    </div>
  );
}
