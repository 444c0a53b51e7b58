'use client';

import type { BareHoc, Setup } from '../core/BareHoc';
import { asHoc, loosen } from '../core/casts';
import { createHoc } from '../core/createHoc';
import type { FallbackStep } from '../core/FallbackStep';
import type { HocOf, InjectStep } from '../core/Hoc';
import type { None } from '../../waits/core/None';
import { orBare } from '../core/orBare';
import { ErrorBoundary, type ErrorBoundaryProps } from '../../waits/error/ErrorBoundary';
import type { ErrorProps } from '../../waits/core/Fallback';

export interface ErrorBoundaryOptions<FallbackProps = None, Needs = None> extends Pick<
  ErrorBoundaryProps<FallbackProps>,
  'fallback' | 'onError' | 'rethrow'
> {
  /** Called with the props before the component is mounted again. Use it to reset whatever made it throw. */
  onReset?: (props: Needs) => void;
  /** After an error, the component is mounted again when any of the returned values changes. */
  resetKeys?: (props: Needs) => readonly unknown[];
}

export declare class ErrorBoundarySetup extends Setup {
  options: ErrorBoundaryOptions<this['a'], this['b']>;
  steps: [FallbackStep<this['a'], Required<ErrorProps>>, InjectStep<None, this['b']>];
}

function configure<FallbackProps extends object = None, Needs extends object = None>({
  resetKeys,
  onReset,
  ...options
}: ErrorBoundaryOptions<FallbackProps, Needs> = {}): HocOf<
  [FallbackStep<FallbackProps, Required<ErrorProps>>, InjectStep<None, Needs>]
> {
  const hoc = createHoc('withErrorBoundary', (props: FallbackProps & Needs, render) => (
    <ErrorBoundary<FallbackProps>
      {...options}
      onReset={() => onReset?.(props)}
      resetKeys={resetKeys?.(props)}
      fallbackProps={props}
    >
      {render()}
    </ErrorBoundary>
  ));
  return asHoc(loosen(hoc));
}

/**
 * Catches errors that the component throws while rendering, and shows a fallback in its place.
 *
 * @needs What `resetKeys` and `onReset` read.
 */
export const withErrorBoundary: BareHoc<[], ErrorBoundarySetup, typeof configure> =
  /* @__PURE__ */ orBare('withErrorBoundary', configure, [
    'fallback',
    'onError',
    'onReset',
    'resetKeys',
    'rethrow',
  ]);
