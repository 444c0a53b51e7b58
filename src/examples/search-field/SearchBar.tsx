'use client';

import { useRef, type ReactElement } from 'react';
import { withLogger } from '../../hocs/telemetry/withLogger';
import { SearchField, type SearchFieldProps } from './SearchField';

const LoggedField = withLogger(SearchField);

/** A button that focuses the field. The `ref` goes through `withLogger`, and keeps its type. */
export function SearchBar({ label }: SearchFieldProps): ReactElement {
  const field = useRef<HTMLInputElement>(null);
  return (
    <div className="ui-line">
      <LoggedField ref={field} label={label} />
      <button type="button" className="ui-button" onClick={() => field.current?.focus()}>
        Focus it
      </button>
    </div>
  );
}
