'use client';

import { asHoc, createHoc, loosen, orBare, type Render } from '../core/createHoc';
import type { HocOf, InjectStep, KeysOf, None, Step, Supply } from '../core/Hoc';
import type { Fallback } from '../states/Fallback';
import { Authorized, type AuthorizedProps } from './Authorized';
import { useAuth, type AuthUser } from './AuthProvider';
import { expectNames } from './expectNames';

export interface AuthProps<User = AuthUser> {
  /** Who is signed in. */
  user: User;
  /** Ends the session. */
  logout: () => void;
}

export interface AuthOptions<SignedOutProps = None, ForbiddenProps = None> extends Pick<
  AuthorizedProps,
  'role'
> {
  /** What stands in while nobody is signed in. The default is the provider's, or else a line of text. */
  signedOut?: Fallback<SignedOutProps>;
  /** What stands in for a user without the role. The default is the provider's, or else a line of text. */
  forbidden?: Fallback<ForbiddenProps>;
}

/** A context cannot carry the app's user type, so the component's word is taken, if it is an object. */
type DeclaredUser<Props> =
  'user' extends KeysOf<Props>
    ? Props extends { user?: infer User extends object | null | undefined }
      ? NonNullable<User>
      : AuthUser
    : AuthUser;

interface AuthStep<User> extends Step {
  outer: Supply<
    this['inner'],
    AuthProps<[User] extends [never] ? DeclaredUser<this['inner']> : User>
  >;
  guards: this['innerGuards'];
}

function noLogout(): never {
  throw new Error(
    '`logout` was called, but the session has none. Pass `logout` to <AuthProvider>.',
  );
}

function configure<
  User extends object = never,
  SignedOutProps extends object = None,
  ForbiddenProps extends object = None,
>(
  roleOrOptions: string | readonly string[] | AuthOptions<SignedOutProps, ForbiddenProps> = {},
): HocOf<[InjectStep<None, SignedOutProps & ForbiddenProps>, AuthStep<User>]> {
  const options =
    typeof roleOrOptions === 'string' || 'length' in roleOrOptions
      ? { role: roleOrOptions }
      : roleOrOptions;
  if ('role' in options) expectNames('withAuth', 'role', options.role);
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
  );
  return asHoc(loosen(hoc));
}

/**
 * Renders the component only for a signed-in user, with the role if one is named, and injects
 * `user` and `logout`. This hides UI and no more: the server must still check.
 */
export const withAuth: HocOf<[AuthStep<never>]> & typeof configure = /* @__PURE__ */ orBare(
  'withAuth',
  configure,
);
