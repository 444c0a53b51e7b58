'use client';

import { createContext, useContext, useMemo, type ReactElement, type ReactNode } from 'react';
import { expectUsage } from '../core/expectUsage';
import { isPromise } from '../../waits/core/isPromise';
import { useReconnect } from '../../waits/core/network';
import { useFailedOffline } from '../../waits/error/useFailedOffline';
import type { Fallback } from '../../waits/core/Fallback';
import { OwnerContext, useOwner } from '../../waits/core/useOwner';
import { useTakeovers } from './useTakeovers';

/** The fields of a user that decide access. Your own user type may have any others. */
export interface AuthUser {
  role?: string | null;
  roles?: readonly string[] | null;
  permissions?: readonly string[] | null;
}

export interface Auth<User = AuthUser> {
  /** Who is signed in, or `null` for nobody. */
  user: User | null | undefined;
  /**
   * Whether the session is being checked. Keep passing `user` during a later check, and the page stays.
   * @default false
   */
  loading?: boolean;
  /** Why the session could not be checked. This is not the same as being signed out. */
  error?: unknown;
  /** Checks the session again after an `error`. After one that came offline, it is called when the network is back. */
  retry?: () => void;
  /** Ends the session. A promise that it returns can make a `PendingButton` wait. */
  logout?: () => unknown;
  /** What stands in for guarded content while nobody is signed in: `<Navigate to="/login" />`, say. */
  signedOut?: Fallback;
  /** What stands in for guarded content that the user may not see. */
  forbidden?: Fallback;
}

export interface AuthProviderProps extends Auth<AuthUser & (object | Record<string, unknown>)> {
  /**
   * What tells one user from another. When it changes, guarded content and data HOCs start afresh.
   * @default the user's id, sub, uid, _id, userId, username, email or name
   */
  userId?: string | number;
  /** The part of the app that has this session. */
  children?: ReactNode;
}

export const AuthContext = /* @__PURE__ */ createContext<Auth | undefined>(undefined);

/** The session of the nearest `AuthProvider`. `User` is taken on trust, as a context cannot carry it. */
export function useAuth<User extends object = AuthUser>(): Auth<User>;
export function useAuth(): Auth {
  const auth = useContext(AuthContext);
  if (auth) return auth;
  throw new Error(
    'withAuth, withPermission and useAuth need a session. Put <AuthProvider user={…}> around the app.',
  );
}

// It is behind a call, or the lint rule for Fast Refresh would not let this file export a hook too.
/** Hands the app's own session to `withAuth`, `withPermission` and `useAuth`. It fetches nothing. */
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
    // A promise is truthy, and so would pass for somebody who is signed in.
    expectUsage(!isPromise(user), 'AuthProvider', 'a `user` that is no promise', user);
    const auth = useMemo(
      () => ({ user, loading, error, retry, logout, signedOut, forbidden }),
      [user, loading, error, retry, logout, signedOut, forbidden],
    );
    useReconnect(useFailedOffline(loading ? undefined : error), retry);
    const owner = useOwner() + useTakeovers(auth, userId);
    return (
      <AuthContext.Provider value={auth}>
        <OwnerContext.Provider value={owner}>{children}</OwnerContext.Provider>
      </AuthContext.Provider>
    );
  },
  { displayName: 'AuthProvider' },
);
