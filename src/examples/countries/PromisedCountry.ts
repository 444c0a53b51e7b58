'use client';

import type { FC } from 'react';
import { Promised } from '../../hocs/data/Promised';
import { Country, type CountryProps } from './Country';

export interface PromisedCountryProps extends Partial<CountryProps> {
  /** A promise of the other props, or an object with them. Its fields win over those props. */
  promise: PromiseLike<Partial<CountryProps>> | Partial<CountryProps>;
}

/** `Country` for a `promise` of its code and name. */
export const PromisedCountry: FC<PromisedCountryProps> = Promised(Country, {
  sample: { code: 'EU', name: 'Country' },
});
