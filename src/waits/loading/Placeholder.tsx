'use client';

import { useEffect, useMemo, useRef, useState, type ReactNode } from 'react';
import type { None } from '../core/None';
import { renderFallback, type ErrorProps, type Fallback } from '../core/Fallback';
import { useReconnect } from '../core/network';
import { useFailedOffline } from '../error/useFailedOffline';
import { renderError } from '../error/renderError';
import { Report } from '../inspect/Report';
import { useForced } from '../inspect/useForced';
import { useDefaults } from '../provider/useDefaults';
import { Loading } from './Loading';
import { useOnServer } from '../core/useOnServer';
import { useIsSample } from '../skeleton/useIsSample';
import './Placeholder.css';

export interface PlaceholderSignals {
  /** Call it when the content is ready to show. */
  loaded: () => void;
  /** Call it when the content has failed to load. */
  failed: (error?: unknown) => void;
}

export interface PlaceholderOptions<FallbackProps = None, ErrorFallbackProps = None> {
  /** Covers the content until it has loaded. The default is `Loading`. */
  fallback?: Fallback<FallbackProps>;
  /** Shown after an error. Its `retry` mounts the content again. The default is `ErrorMessage`. */
  errorFallback?: Fallback<ErrorFallbackProps & Required<ErrorProps>>;
}

export interface PlaceholderProps<FallbackProps = None> extends PlaceholderOptions<
  FallbackProps,
  FallbackProps
> {
  /** The props for a fallback that is a component. */
  fallbackProps?: FallbackProps;
  /** Returns the content, which must call `loaded` or `failed`. */
  children: (signals: PlaceholderSignals) => ReactNode;
}

/** Hides content that loads by itself, such as an image or an iframe, under a fallback until it is ready. */
export function Placeholder<FallbackProps extends object = None>({
  fallback,
  errorFallback,
  fallbackProps,
  children,
}: PlaceholderProps<FallbackProps>): ReactNode {
  const { fallback: usual = <Loading /> } = useDefaults();
  const [own, setState] = useState<'pending' | 'loaded' | { error: unknown }>('pending');
  const { isLoading, error } = useForced();
  // Inside a skeleton, show the content's box without waiting for the sample image.
  const state = useIsSample() ? 'loaded' : isLoading ? 'pending' : error ? { error } : own;
  const signals = useMemo<PlaceholderSignals>(
    () => ({ loaded: () => setState('loaded'), failed: (reason) => setState({ error: reason }) }),
    [],
  );

  // An image in server HTML may finish before React attaches its handlers, so send its event again.
  const content = useRef<HTMLDivElement>(null);
  const [fromServer] = useState(useOnServer());
  useEffect(() => {
    if (!fromServer) return;
    for (const image of content.current?.querySelectorAll('img') ?? []) {
      if (image.complete && image.currentSrc) {
        image.dispatchEvent(new Event(image.naturalWidth ? 'load' : 'error'));
      }
    }
  }, [fromServer]);

  const failure = typeof state === 'object' ? state : undefined;
  const retry = (): void => setState('pending');
  useReconnect(useFailedOffline(failure), retry);
  if (failure) return renderError(errorFallback, { ...failure, retry }, fallbackProps);
  const isPending = state === 'pending';
  return (
    <div className="meanwhile-placeholder" data-state={isPending ? 'hidden' : undefined}>
      <Report isLoading={isPending} standIn={isPending ? 'fallback' : undefined} />
      <div ref={content}>{children(signals)}</div>
      {isPending && (
        <div>{renderFallback(fallback === undefined ? usual : fallback, fallbackProps)}</div>
      )}
    </div>
  );
}
