'use client';

import type { ReactElement } from 'react';
import { RingSpinner } from '../../spinners/RingSpinner';
import { useDefaults } from './MeanwhileProvider';
import './Loading.css';

export interface LoadingProps {
  /**
   * The name that screen readers give the spinner.
   * @default 'Loading'
   */
  label?: string;
}

/** The default stand-in for anything that is loading: a ring, centred in the room it is given. */
export function Loading({ label }: LoadingProps): ReactElement {
  const { texts } = useDefaults();
  return (
    <span className="meanwhile-loading">
      <RingSpinner label={label ?? texts.loading} />
    </span>
  );
}
