'use client';

import type { BareHoc, FixedSetup } from '../core/BareHoc';
import { createHoc } from '../core/createHoc';
import type { Hoc } from '../core/Hoc';
import { orBare } from '../core/orBare';
import { useLogger, type Log } from './useLogger';

export interface LoggerOptions {
  /**
   * Where the lines go.
   * @default console.log
   */
  log?: Log;
}

function configure({ log }: LoggerOptions = {}): Hoc {
  return createHoc('withLogger', function useLogged(props, render, componentName) {
    useLogger(componentName, props, log);
    return render();
  });
}

/** Logs when the component mounts and unmounts, and which of its props changed. */
export const withLogger: BareHoc<
  Hoc['~steps'],
  FixedSetup<LoggerOptions, []>,
  typeof configure
> = /* @__PURE__ */ orBare('withLogger', configure, ['log']);
