'use client';

import { isValidElement } from 'react';
import { sameKey } from '../core/sameKey';
import { useCarried } from '../core/useCarried';
import type { AsyncSource } from './createAsyncHoc';

interface History {
  data: unknown;
  isLoading: boolean;
  /** Whether the hook has ever given something to show. */
  hasShown: boolean;
  /** The last data that was the answer to something. */
  answer?: { data: unknown; question: unknown };
}

const isEmptyList = (data: unknown): boolean => Array.isArray(data) && data.length === 0;

/** The data in some props. Callbacks and elements are new at each render, and ask for nothing. */
function textOf(question: unknown): string {
  const withoutElements = (_: string, value: unknown): unknown =>
    isValidElement(value) ? null : value;
  return Object.entries({ ...Object(question), '': typeof question === 'object' || question })
    .map(([name, value]) => {
      try {
        return JSON.stringify({ [name]: value }, withoutElements);
      } catch {
        return '';
      }
    })
    .join();
}

/**
 * Whether the data of a hook that is loading answers `question`, such as today's props. Many hooks
 * start with an empty list, which is `'none'`, or keep the last props' data, which is `'outdated'`.
 */
export function useFreshness(
  source: AsyncSource,
  question: unknown,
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
  const isCurrent =
    answer && sameKey(answer.data, data) && textOf(answer.question) === textOf(question);
  return isCurrent ? 'fresh' : 'outdated';
}
