'use client';

import { useEffect } from 'react';
import { useLatest } from '../core/useLatest';
import { announceWait } from './announceWait';
import { useDefaults } from '../provider/useDefaults';

/**
 * Tells screen readers of a wait, for as long as it is `showing`. Its end is only announced if
 * `succeeded` is true by then, and nothing else in the page tells of the outcome.
 */
export function useAnnouncement(
  showing: boolean,
  label: string | undefined,
  succeeded: boolean,
): void {
  const { loading, loaded } = useDefaults().texts;
  const latest = useLatest({ start: label ?? loading, loaded, succeeded });
  useEffect(() => (showing ? announceWait(latest) : undefined), [showing, latest]);
}
