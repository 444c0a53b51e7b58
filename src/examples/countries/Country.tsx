import type { ReactElement } from 'react';
import 'flag-icons/css/flag-icons.min.css';
import './Country.css';

export interface CountryProps {
  /** Its two-letter ISO code. */
  code: string;
  /** Its name. */
  name: string;
}

/** A flag and a name. */
export function Country({ code, name }: CountryProps): ReactElement {
  return (
    <span className="country">
      <span className={`fi fi-${code.toLowerCase()}`} />
      {name}
    </span>
  );
}
