'use client';

import type { BareHoc, FixedSetup } from '../core/BareHoc';
import { createHoc, type Render } from '../core/createHoc';
import type { Hoc } from '../core/Hoc';
import { orBare } from '../core/orBare';
import { useTheme } from './ThemeProvider';
import type { Theme } from './themes';

export interface ThemeProps {
  /** The nearest theme. */
  theme: Theme;
}

function configure(): Hoc<ThemeProps> {
  return createHoc('withTheme', function useInjected(_props, render: Render<ThemeProps>) {
    return render({ theme: useTheme() });
  });
}

/**
 * Injects the nearest theme as `theme`: the light one if there is no provider.
 *
 * @injects `theme`.
 */
export const withTheme: BareHoc<
  Hoc<ThemeProps>['~steps'],
  FixedSetup<Record<string, never>, Hoc<ThemeProps>['~steps']>,
  typeof configure
> = /* @__PURE__ */ orBare('withTheme', configure, []);
