'use client';

import { useEffect, useId, useState, type KeyboardEvent, type ReactElement } from 'react';
import { Country, type CountryProps } from './Country';
import '../ui/ui.css';
import './CountryChooser.css';

export interface CountryChooserProps {
  /** The countries to choose from. */
  countries: readonly CountryProps[];
  /** The code of the chosen one. */
  value?: string;
  /** Called with the code of a newly chosen country. */
  onChange: (code: string) => void;
  /**
   * The name that screen readers give it.
   * @default 'Country'
   */
  label?: string;
}

/** A select with flags. It takes the arrows, Home, End, a first letter, Enter, Space and Escape. */
export function CountryChooser({
  countries,
  value,
  onChange,
  label = 'Country',
}: CountryChooserProps): ReactElement {
  const id = useId();
  /** The index of the highlighted country, while the list is open. */
  const [active, setActive] = useState<number>();
  const chosen = countries.find(({ code }) => code === value);
  const start = chosen ? countries.indexOf(chosen) : 0;
  const isOpen = active !== undefined;

  useEffect(() => {
    document.getElementById(`${id}-${active}`)?.scrollIntoView({ block: 'nearest' });
  }, [id, active]);

  function choose(country?: CountryProps): void {
    if (country && country !== chosen) onChange(country.code);
    setActive(undefined);
  }

  function placeFor(key: string): number | undefined {
    const last = countries.length - 1;
    if (key === 'ArrowDown') return isOpen ? Math.min(active + 1, last) : start;
    if (key === 'ArrowUp') return isOpen ? Math.max(active - 1, 0) : start;
    if (key === 'Home') return 0;
    if (key === 'End') return last;
    const matches = countries.flatMap(({ name }, place) =>
      name[0]?.toLowerCase() === key.toLowerCase() ? place : [],
    );
    return matches.find((place) => place > (active ?? start)) ?? matches[0];
  }

  function onKeyDown(event: KeyboardEvent): void {
    const place = event.ctrlKey || event.metaKey ? undefined : placeFor(event.key);
    if (place !== undefined) setActive(place);
    else if (isOpen && event.key === 'Escape') choose();
    else if (isOpen && event.key === 'Enter') choose(countries[active]);
    else return;
    event.preventDefault();
  }

  if (countries.length === 0) return <span className="ui-muted">No countries to choose from.</span>;
  return (
    <div className="country-chooser">
      <button
        type="button"
        className="ui-button"
        role="combobox"
        aria-label={label}
        aria-controls={id}
        aria-expanded={isOpen}
        aria-activedescendant={isOpen ? `${id}-${active}` : undefined}
        onClick={({ currentTarget }) => {
          // Safari does not focus a button that is clicked.
          currentTarget.focus();
          if (isOpen) choose(countries[active]);
          else setActive(start);
        }}
        onKeyDown={onKeyDown}
        onBlur={() => choose()}
      >
        {chosen ? <Country {...chosen} /> : 'Choose…'}
      </button>
      <div id={id} className="ui-popup" role="listbox" aria-label={label} hidden={!isOpen}>
        {countries.map((country, place) => (
          <div
            key={country.code}
            id={`${id}-${place}`}
            role="option"
            tabIndex={-1}
            aria-selected={country === chosen}
            data-active={place === active || undefined}
            onMouseDown={(event) => {
              // The focus stays on the button.
              event.preventDefault();
              choose(country);
            }}
          >
            <Country {...country} />
          </div>
        ))}
      </div>
    </div>
  );
}
