'use client';

import type { ReactElement } from 'react';
import { describeError } from './describeError';
import type { ErrorProps } from './Fallback';
import { useDefaults } from './MeanwhileProvider';
import './ErrorMessage.css';

/** The default stand-in for anything that failed: an alert, with a button if there is a `retry`. */
export function ErrorMessage({ error, retry }: ErrorProps): ReactElement {
  const { texts } = useDefaults();
  return (
    <span className="meanwhile-error" role="alert">
      <svg viewBox="0 0 20 20" aria-hidden>
        <circle cx="10" cy="10" r="8.25" />
        <path d="M10 6v4.5m0 3.2v.1" />
      </svg>
      <span>
        <strong>{texts.errorTitle}</strong>{' '}
        <span>{describeError(error) || texts.unknownError}</span>
        {retry && (
          <button type="button" onClick={() => retry()}>
            {texts.retry}
          </button>
        )}
      </span>
    </span>
  );
}
