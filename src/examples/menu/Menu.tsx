import type { ReactElement } from 'react';
import '../ui/ui.css';

export interface MenuProps {
  /** The names of the pages. */
  pages: readonly string[];
  /** Called with the page that was picked. */
  onPick: (page: string) => void;
}

/** Every page as a button, for a wide window. */
export function Menu({ pages, onPick }: MenuProps): ReactElement {
  return (
    <div className="ui-line">
      {pages.map((page) => (
        <button key={page} type="button" className="ui-button" onClick={() => onPick(page)}>
          {page}
        </button>
      ))}
    </div>
  );
}

/** The same pages in a select, for a narrow one. */
export function CompactMenu({ pages, onPick }: MenuProps): ReactElement {
  return (
    <select className="ui-input" aria-label="Page" onChange={({ target }) => onPick(target.value)}>
      {pages.map((page) => (
        <option key={page}>{page}</option>
      ))}
    </select>
  );
}
