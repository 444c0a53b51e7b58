'use client';

import { createContext, useContext, useMemo, type ReactElement, type ReactNode } from 'react';
import type { Fallback } from '../states/Fallback';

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
   * Whether the session is still being checked.
   * @default false
   */
  loading?: boolean;
  /** Why the session could not be checked. This is not the same as being signed out. */
  error?: unknown;
  /** Checks the session again after an `error`. */
  retry?: () => void;
  /** Ends the session. */
  logout?: () => void;
  /** What stands in for guarded content while nobody is signed in: `<Navigate to="/login" />`, say. */
  signedOut?: Fallback;
  /** What stands in for guarded content that the user may not see. */
  forbidden?: Fallback;
}

export interface AuthProviderProps extends Auth<AuthUser & (object | Record<string, unknown>)> {
  /** The part of the app that has this session. */
  children?: ReactNode;
}

const AuthContext = /* @__PURE__ */ createContext<Auth | undefined>(undefined);

/** The session of the nearest `AuthProvider`. `User` is taken on trust, as a context cannot carry it. */
export function useAuth<User extends object = AuthUser>(): Auth<User>;
export function useAuth(): Auth {
  const auth = useContext(AuthContext);
  if (auth) return auth;
  throw new Error(
    'withAuth, withPermission and useAuth need a session. Put <AuthProvider user={…}> around the app.',
  );
}

/** Hands the app's own session to `withAuth`, `withPermission` and `useAuth`. It fetches nothing. */
export function AuthProvider({
  user,
  loading,
  error,
  retry,
  logout,
  signedOut,
  forbidden,
  children,
}: AuthProviderProps): ReactElement {
  const auth = useMemo(
    () => ({ user, loading, error, retry, logout, signedOut, forbidden }),
    [user, loading, error, retry, logout, signedOut, forbidden],
  );
  return <AuthContext.Provider value={auth}>{children}</AuthContext.Provider>;
}
