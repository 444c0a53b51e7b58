'use client';

import { createHoc } from '../core/createHoc';
import { checkArguments, checkOptions, meantArguments } from '../core/expectUsage';
import type { Hoc } from '../core/Hoc';
import type { None } from '../../waits/core/None';
import type { Fallback } from '../../waits/core/Fallback';
import { useSessionKey } from '../../waits/core/useSessionKey';
import { Authorized } from './Authorized';
import { expectNames } from './expectNames';

export interface PermissionOptions<FallbackProps = None> {
  /** Shown to anyone who is not allowed, signed in or not. The defaults are `AuthProvider`'s. */
  fallback?: Fallback<FallbackProps>;
}

/**
 * Renders the component only for a user who has every listed permission. This only hides UI: the
 * server must still check.
 *
 * @param permission A permission, or a list of permissions that are all required.
 * @needs An `AuthProvider` above it.
 */
export function withPermission<FallbackProps extends object = None>(
  permission: string | readonly string[],
  options?: PermissionOptions<FallbackProps>,
  ...extra: []
): Hoc<None, FallbackProps> {
  expectNames('withPermission', 'permission', permission);
  const callee = { name: 'withPermission', guard: true };
  checkArguments(callee, [permission, options, ...extra], 2);
  checkOptions(callee, meantArguments([permission, options, ...extra])[1], ['fallback']);
  const fallback = options?.fallback;
  return createHoc(
    'withPermission',
    (props: FallbackProps, render) => (
      <Authorized
        permission={permission}
        signedOut={fallback}
        forbidden={fallback}
        fallbackProps={props}
      >
        {render()}
      </Authorized>
    ),
    { guard: true, useOwner: useSessionKey },
  );
}
