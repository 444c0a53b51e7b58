'use client';

import type { BareHoc, FixedSetup } from '../core/BareHoc';
import { createHoc, type Render } from '../core/createHoc';
import type { Hoc } from '../core/Hoc';
import { orBare } from '../core/orBare';
import { useWindowSize, type WindowSize } from './useWindowSize';

export interface WindowSizeProps {
  /** The inner size of the window, in px. */
  windowSize: WindowSize;
}

export interface WindowSizeOptions {
  /** The size to assume on the server and during hydration. The default is 0 × 0. */
  serverSize?: WindowSize;
}

function configure({ serverSize }: WindowSizeOptions = {}): Hoc<WindowSizeProps> {
  return createHoc('withWindowSize', function useInjected(_props, render: Render<WindowSizeProps>) {
    return render({ windowSize: useWindowSize(serverSize) });
  });
}

/**
 * Injects `windowSize`. All instances share one listener.
 *
 * @injects `windowSize`.
 */
export const withWindowSize: BareHoc<
  Hoc<WindowSizeProps>['~steps'],
  FixedSetup<WindowSizeOptions, Hoc<WindowSizeProps>['~steps']>,
  typeof configure
> = /* @__PURE__ */ orBare('withWindowSize', configure, ['serverSize']);
