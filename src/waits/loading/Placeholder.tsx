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
  /** Call it when the content is ready to be seen. */
  loaded: () => void;
  /** Call it when the content will not come. */
  failed: (error?: unknown) => void;
}

export interface PlaceholderOptions<FallbackProps = None, ErrorFallbackProps = None> {
  /** What covers the content until it has loaded. The default is `Loading`. */
  fallback?: Fallback<FallbackProps>;
  /** What stands in after a failure. Its `retry` mounts the content again. The default is `ErrorMessage`. */
  errorFallback?: Fallback<ErrorFallbackProps & Required<ErrorProps>>;
}

export interface PlaceholderProps<FallbackProps = None> extends PlaceholderOptions<
  FallbackProps,
  FallbackProps
> {
  /** The props for a fallback that is a component. */
  fallbackProps?: FallbackProps;
  /** Gives the content, which has to call one of the two signals. */
  children: (signals: PlaceholderSignals) => ReactNode;
}

/** Mounts content that loads by itself, such as an image or a frame, hidden under a fallback. */
export function Placeholder<FallbackProps extends object = None>({
  fallback,
  errorFallback,
  fallbackProps,
  children,
}: PlaceholderProps<FallbackProps>): ReactNode {
  const { fallback: usual = <Loading /> } = useDefaults();
  const [own, setState] = useState<'pending' | 'loaded' | { error: unknown }>('pending');
  const { isLoading, error } = useForced();
  // A skeleton draws the content's box, whether or not the sample's picture ever comes.
  const state = useIsSample() ? 'loaded' : isLoading ? 'pending' : error ? { error } : own;
  const signals = useMemo<PlaceholderSignals>(
    () => ({ loaded: () => setState('loaded'), failed: (reason) => setState({ error: reason }) }),
    [],
  );

  // An image in server HTML may be done before React listens, so its event is sent again.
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
