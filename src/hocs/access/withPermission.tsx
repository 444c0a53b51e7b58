'use client';

import { createHoc } from '../core/createHoc';
import type { Hoc, None } from '../core/Hoc';
import type { Fallback } from '../states/Fallback';
import { Authorized } from './Authorized';
import { expectNames } from './expectNames';

export interface PermissionOptions<FallbackProps = None> {
  /** What stands in for anyone who is not allowed, signed in or not. The defaults are the provider's. */
  fallback?: Fallback<FallbackProps>;
}

/**
 * Renders the component only for a user who has every listed permission. This hides UI and no
 * more: the server must still check.
 */
export function withPermission<FallbackProps extends object = None>(
  permission: string | readonly string[],
  { fallback }: PermissionOptions<FallbackProps> = {},
): Hoc<None, FallbackProps> {
  expectNames('withPermission', 'permission', permission);
  return createHoc('withPermission', (props: FallbackProps, render) => (
    <Authorized
      permission={permission}
      signedOut={fallback}
      forbidden={fallback}
      fallbackProps={props}
    >
      {render()}
    </Authorized>
  ));
}
