'use client';

import type { ReactElement } from 'react';
import { BareRing } from '../loading/BareRing';
import type { ErrorMessageProps } from '../core/Fallback';
import { useDefaults } from '../provider/useDefaults';
import './ErrorMessage.css';

const TEXT_FIELDS = ['message', 'detail', 'errors', 'error', 'reason', 'title', 'statusText'];

/** The most readable text that `error` holds, or `''` if it holds none. */
function describeError(error: unknown, depth: number = 3): string {
  if (typeof error === 'string') return error.trim();
  if (typeof error === 'number') return String(error);
  if (typeof error !== 'object' || error === null || depth === 0) return '';

  const inside = (value: unknown): string => describeError(value, depth - 1);
  if (Array.isArray(error)) return [...new Set(error.map(inside))].filter(Boolean).join('\n');
  const text = TEXT_FIELDS.map((field) => inside(Reflect.get(error, field))).find(Boolean);
  if (text) return text;

  // The fields of a plain object are data. Those of an event or another instance are machinery.
  const isPlain = Object.getPrototypeOf(error) === Object.prototype;
  return Object.entries(isPlain ? error : { status: Reflect.get(error, 'status') })
    .flatMap(([field, value]) => (inside(value) ? `${field}: ${inside(value)}` : []))
    .slice(0, 5)
    .join(', ');
}

/** The default stand-in for anything that failed: an alert, with a button if there is a `retry`. */
export function ErrorMessage({ error, retry, retrying }: ErrorMessageProps): ReactElement {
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
          <span className="meanwhile-error-retry">
            {/* Not `disabled`, which would take the focus away. */}
            <button
              type="button"
              aria-disabled={retrying}
              onClick={retrying ? undefined : () => retry()}
            >
              {texts.retry}
            </button>
            {retrying && <BareRing label={texts.loading} />}
          </span>
        )}
      </span>
    </span>
  );
}
