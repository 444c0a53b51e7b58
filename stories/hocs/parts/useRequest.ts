import { useEffect, useState } from 'react';

export interface Requesting {
  /** How long the pretended request takes, in ms. */
  request: number;
}

/** Pretends to ask a server: at mount, at each `reload`, and when `ms` changes. */
export function useRequest(ms: number): { loading: boolean; reload: () => void } {
  const [answeredAfter, setAnsweredAfter] = useState<number>();
  const loading = answeredAfter !== ms;
  useEffect(() => {
    if (!loading) return undefined;
    const timer = setTimeout(() => setAnsweredAfter(ms), ms);
    return () => clearTimeout(timer);
  }, [loading, ms]);
  return { loading, reload: () => setAnsweredAfter(undefined) };
}
