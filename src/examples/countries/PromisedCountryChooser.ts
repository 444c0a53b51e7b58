'use client';

import type { FC } from 'react';
import { withPromise } from '../../hocs/data/withPromise';
import type { CountryProps } from './Country';
import { CountryChooser, type CountryChooserProps } from './CountryChooser';

export interface PromisedCountryChooserProps extends Omit<CountryChooserProps, 'countries'> {
  /** The countries to choose from, or a promise of them. */
  countries: PromiseLike<readonly CountryProps[]> | readonly CountryProps[];
}

/** `CountryChooser` whose `countries` may be a promise. */
export const PromisedCountryChooser: FC<PromisedCountryChooserProps> = withPromise('countries', {
  sample: [{ code: 'EU', name: 'Some country' }],
})(CountryChooser);
