'use client';

import { isValidElement } from 'react';
import { sameKey } from '../../../waits/core/sameKey';
import { useCarried } from '../../../waits/core/useCarried';
import type { AsyncSource } from '../createAsyncHoc';

interface History {
  data: unknown;
  isLoading: boolean;
  /** Whether the hook has ever given something to show. */
  hasShown: boolean;
  /** The last data that was the answer to something. */
  answer?: { data: unknown; question: Question };
}

const isEmptyList = (data: unknown): boolean => Array.isArray(data) && data.length === 0;

/** Whether two props hold the same data. Callbacks and elements are new at each render, and ask for nothing. */
function sameData(a: unknown, b: unknown): boolean {
  const textOf = (prop: unknown): string =>
    JSON.stringify(prop, (_, value: unknown) => (isValidElement(value) ? null : value));
  try {
    return a === b || textOf(a) === textOf(b);
  } catch {
    // What contains itself is machinery, such as a ref or a client.
    return true;
  }
}

interface Question {
  key: unknown;
  props: object;
}

/** A hook that tells its key is taken at its word. Of any other, every prop may be what it asks for. */
function sameQuestion(a: Question, b: Question): boolean {
  if (b.key !== undefined) return sameKey(a.key, b.key);
  return Object.keys({ ...a.props, ...b.props }).every((name) =>
    sameData(Reflect.get(a.props, name), Reflect.get(b.props, name)),
  );
}

/**
 * Whether the data of a hook that is loading answers today's `question`. Many hooks
 * start with an empty list, which is `'none'`, or keep the last props' data, which is `'outdated'`.
 */
export function useFreshness(
  source: AsyncSource,
  question: Question,
): 'none' | 'outdated' | 'fresh' {
  const { data, error } = source;
  const isLoading = !!(source.loading || source.isLoading);
  const isBlank = data === undefined || data === null || isEmptyList(data);

  const { hasShown, answer } = useCarried<History>((last) => {
    const hasArrived = !sameKey(data, last?.data) && (!isBlank || (!!last && !isLoading));
    const isAnswer = !error && (hasArrived || (!!last?.isLoading && !isLoading));
    return {
      data,
      isLoading,
      hasShown: last?.hasShown || !isBlank || (!isLoading && !error),
      answer: isAnswer ? { data, question } : last?.answer,
    };
  });

  if (isEmptyList(data) && !hasShown) return 'none';
  if (!isLoading || data === undefined) return 'fresh';
  const isCurrent = answer && sameKey(answer.data, data) && sameQuestion(answer.question, question);
  return isCurrent ? 'fresh' : 'outdated';
}
