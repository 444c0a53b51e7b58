'use client';

import type { BareHoc, Setup } from '../core/BareHoc';
import { asHoc, loosen } from '../core/casts';
import { createHoc, type Render } from '../core/createHoc';
import { checkOptions } from '../core/expectUsage';
import type { HocOf, InjectStep, KeysOf, Step, Supply, Tag } from '../core/Hoc';
import type { None } from '../../waits/core/None';
import { orBare } from '../core/orBare';
import type { Fallback } from '../../waits/core/Fallback';
import { useSessionKey } from '../../waits/core/useSessionKey';
import { Authorized, type AuthorizedProps } from './Authorized';
import { useAuth, type AuthUser } from './AuthProvider';
import { expectNames } from './expectNames';

export interface AuthProps<User = AuthUser> {
  /** The signed-in user. */
  user: User;
  /** Signs the user out. */
  logout: () => void;
}

export interface AuthOptions<SignedOutProps = None, ForbiddenProps = None> extends Pick<
  AuthorizedProps,
  'role' | 'permission'
> {
  /** Shown while nobody is signed in. The default is `AuthProvider`'s, or else a line of text. */
  signedOut?: Fallback<SignedOutProps>;
  /** Shown to a user without the role. The default is `AuthProvider`'s, or else a line of text. */
  forbidden?: Fallback<ForbiddenProps>;
}

/** A context cannot carry the app's user type, so use the type of the component's own `user` prop. */
type DeclaredUser<Props> =
  'user' extends KeysOf<Props>
    ? Props extends { user?: infer User extends object | null | undefined }
      ? NonNullable<User>
      : AuthUser
    : AuthUser;

export declare class AuthStep<User> extends Step {
  outer: Supply<
    this['inner'],
    AuthProps<[User] extends [never] ? DeclaredUser<this['inner']> : User>
  >;
  guards: this['innerGuards'];
  reads: None;
  gives: AuthProps<[User] extends [never] ? AuthUser : User>;
}

function noLogout(): never {
  throw new Error(
    '`logout` was called, but the session has none. Pass `logout` to <AuthProvider>.',
  );
}

export declare class AuthSetup extends Setup {
  options: string | readonly string[] | AuthOptions<this['a'], this['b']>;
  steps: [InjectStep<None, this['a'] & this['b']>, AuthStep<never>];
}

function configure<
  User extends object = never,
  SignedOutProps extends object = None,
  ForbiddenProps extends object = None,
>(
  ...given: [
    roleOrOptions?: string | readonly string[] | AuthOptions<SignedOutProps, ForbiddenProps>,
  ]
): HocOf<[InjectStep<None, SignedOutProps & ForbiddenProps>, AuthStep<User>]> {
  const [first] = given;
  const isRole = given.length > 0 && (typeof first !== 'object' || !first || Array.isArray(first));
  const options: AuthOptions<SignedOutProps, ForbiddenProps> = isRole
    ? { role: Object(given)[0] }
    : Object(first);
  checkOptions({ name: 'withAuth', guard: true }, options, [
    'role',
    'permission',
    'signedOut',
    'forbidden',
  ]);
  for (const kind of ['role', 'permission'] as const) {
    if (kind in options) expectNames('withAuth', kind, options[kind]);
  }
  const hoc = createHoc(
    'withAuth',
    function useGuard(props: SignedOutProps & ForbiddenProps, render: Render<AuthProps>) {
      const { user, logout = noLogout } = useAuth();
      return (
        <Authorized<typeof props> {...options} fallbackProps={props}>
          {user && render({ user, logout })}
        </Authorized>
      );
    },
    { guard: true, useOwner: useSessionKey },
  );
  return asHoc(loosen(hoc));
}

/**
 * Renders the component only for a signed-in user, who must have the role if you give one. It
 * injects `user` and `logout`. This only hides UI: the server must still check.
 *
 * @injects `user` and `logout`.
 * @needs An `AuthProvider` above it.
 */
export const withAuth: ((role: Tag) => HocOf<[InjectStep<None>, AuthStep<never>]>) &
  BareHoc<[AuthStep<never>], AuthSetup, typeof configure, never> = /* @__PURE__ */ orBare(
  'withAuth',
  configure,
  'guard',
);
