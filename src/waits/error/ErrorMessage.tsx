'use client';

import { useState, type ReactElement } from 'react';
import { FocusKeeper } from '../core/FocusKeeper';
import { isConnectionError, useReconnect } from '../core/network';
import { Loading } from '../loading/Loading';
import type { ErrorMessageProps } from '../core/Fallback';
import { useDefaults, useText } from '../provider/useDefaults';
import { useFailedOffline } from './useFailedOffline';
import './ErrorMessage.css';

const TEXT_FIELDS = ['message', 'detail', 'errors', 'error', 'reason', 'title', 'statusText'];

/** The most readable text that `error` holds, or `''` if it holds none. */
function describeError(error: unknown, depth: number = 4): string {
  if (typeof error === 'string' || typeof error === 'number') return String(error).trim();
  if (typeof error !== 'object' || error === null || depth === 0) return '';

  const inside = (value: unknown): string => describeError(value, depth - 1);
  if (Array.isArray(error)) return [...new Set(error.map(inside))].filter(Boolean).join('\n');
  // `data` is a response body. A bare number, such as a status code, is a last resort.
  const texts = [...TEXT_FIELDS, 'data'].map((field) => inside(Reflect.get(error, field)));
  const text = texts.find((one) => /\D/.test(one)) ?? texts[0];
  if (text) return text;

  // List the fields of a plain object. Those of an event or class instance would mean nothing to a
  // user.
  const isPlain = Object.getPrototypeOf(error) === Object.prototype;
  return Object.entries(isPlain ? error : { status: Reflect.get(error, 'status') })
    .flatMap(([field, value]) => (inside(value) ? `${field}: ${inside(value)}` : []))
    .slice(0, 5)
    .join(', ');
}

/** The default error fallback: an alert with the message, and a button if there is a `retry`. */
export function ErrorMessage(props: ErrorMessageProps): ReactElement {
  const wasOffline = useFailedOffline(props.error);
  const { error, retry, retrying, failedOffline = wasOffline } = props;
  const { texts, isTranslated } = useDefaults();
  // Stop saying "offline" one second after the network is back, if nothing has retried by then.
  const [outdated, setOutdated] = useState<{ error: unknown }>();
  useReconnect(wasOffline, () => setOutdated({ error }), 1000);
  const offline = useText(
    failedOffline && (!outdated || outdated.error !== error) ? 'offline' : undefined,
  );
  const reload = useText(Object(error).needsReload === true ? 'reload' : undefined);
  // Hide the browser's own connection message when offline or translated: it is English and adds
  // nothing.
  const own =
    (isTranslated && Object(error).hasNoReason ? '' : describeError(error)) ||
    (!offline && texts.unknownError);
  const hidesOwn = (failedOffline || isTranslated) && isConnectionError(own);
  const message = [offline, !hidesOwn && own].filter(Boolean).join('\n');
  const alert = (
    <span className="meanwhile-error" role="alert">
      <svg viewBox="0 0 20 20" aria-hidden>
        <circle cx="10" cy="10" r="8.25" />
        <path d="M10 6v4.5m0 3.2v.1" />
      </svg>
      <span>
        <strong>{texts.errorTitle}</strong> <span>{message}</span>
        {retry && (
          <span className="meanwhile-error-retry">
            {/* `disabled` would remove the focus. */}
            <button
              type="button"
              aria-disabled={retrying}
              onClick={retrying ? undefined : () => retry()}
            >
              {texts.retry}
            </button>
            {reload && (
              <button type="button" onClick={() => location.reload()}>
                {reload}
              </button>
            )}
            {retrying && <Loading />}
          </span>
        )}
      </span>
    </span>
  );
  return <FocusKeeper>{alert}</FocusKeeper>;
}
