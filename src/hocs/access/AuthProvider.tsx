'use client';

import { createContext, useContext, useMemo, type ReactElement, type ReactNode } from 'react';
import { expectUsage } from '../core/expectUsage';
import { isPromise } from '../../waits/core/isPromise';
import { useReconnect } from '../../waits/core/network';
import { useFailedOffline } from '../../waits/error/useFailedOffline';
import type { Fallback } from '../../waits/core/Fallback';
import { SessionKeyContext, useSessionKey } from '../../waits/core/useSessionKey';
import { useUserChangeCount } from './useUserChangeCount';

/** The fields of a user that decide access. Your own user type may have any others. */
export interface AuthUser {
  role?: string | null;
  roles?: readonly string[] | null;
  permissions?: readonly string[] | null;
}

export interface Auth<User = AuthUser> {
  /** The signed-in user, or `null`. */
  user: User | null | undefined;
  /**
   * Whether the session is being checked. Keep passing `user` during a later check, so the page
   * stays visible.
   * @default false
   */
  loading?: boolean;
  /** Why the session could not be checked. This is not the same as being signed out. */
  error?: unknown;
  /** Checks the session again after an `error`. If that happened offline, it is called when the network is back. */
  retry?: () => void;
  /** Signs the user out. If it returns a promise, a `PendingButton` can wait for it. */
  logout?: () => unknown;
  /** Shown in place of guarded content while nobody is signed in, such as `<Navigate to="/login" />`. */
  signedOut?: Fallback;
  /** Shown in place of guarded content that the user may not see. */
  forbidden?: Fallback;
}

export interface AuthProviderProps extends Auth<AuthUser & (object | Record<string, unknown>)> {
  /**
   * Identifies the user. When it changes, guarded content and data HOCs are remounted.
   * @default the user's id, sub, uid, _id, userId, username, email or name
   */
  userId?: string | number;
  /** The part of the app that has this session. */
  children?: ReactNode;
}

export const AuthContext = /* @__PURE__ */ createContext<Auth | undefined>(undefined);

/** Returns the session from the nearest `AuthProvider`. The `User` type is not checked. */
export function useAuth<User extends object = AuthUser>(): Auth<User>;
export function useAuth(): Auth {
  const auth = useContext(AuthContext);
  if (auth) return auth;
  throw new Error(
    'withAuth, withPermission and useAuth need a session. Put <AuthProvider user={…}> around the app.',
  );
}

// `Object.assign` stops Fast Refresh's lint rule from objecting that this file also exports a hook.
/** Provides your app's session to `withAuth`, `withPermission` and `useAuth`. It does not fetch anything. */
export const AuthProvider = /* @__PURE__ */ Object.assign(
  function AuthProvider({
    user,
    userId,
    loading,
    error,
    retry,
    logout,
    signedOut,
    forbidden,
    children,
  }: AuthProviderProps): ReactElement {
    // A promise is truthy, so it would count as a signed-in user.
    expectUsage(!isPromise(user), 'AuthProvider', 'a `user` that is no promise', user);
    const auth = useMemo(
      () => ({ user, loading, error, retry, logout, signedOut, forbidden }),
      [user, loading, error, retry, logout, signedOut, forbidden],
    );
    useReconnect(useFailedOffline(loading ? undefined : error), retry);
    const sessionKey = useSessionKey() + useUserChangeCount(auth, userId);
    return (
      <AuthContext.Provider value={auth}>
        <SessionKeyContext.Provider value={sessionKey}>{children}</SessionKeyContext.Provider>
      </AuthContext.Provider>
    );
  },
  { displayName: 'AuthProvider' },
);
