import { forwardRef, type ReactElement } from 'react';
import '../ui/ui.css';

export interface SearchFieldProps {
  /** What is being searched. */
  label: string;
}

/** A search field whose `ref` is its `input`. */
export const SearchField = forwardRef<HTMLInputElement, SearchFieldProps>(function SearchField(
  { label },
  ref,
): ReactElement {
  return (
    <input
      ref={ref}
      type="search"
      className="ui-input ui-grow"
      aria-label={label}
      placeholder={label}
    />
  );
});
