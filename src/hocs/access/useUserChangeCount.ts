'use client';

import { useEffect } from 'react';
import { sameKey } from '../../waits/core/sameKey';
import { useWithPrevious } from '../../waits/core/useWithPrevious';

// Bundlers replace `process.env.NODE_ENV`. Declared here so that apps need no @types/node.
declare const process: { env: { NODE_ENV?: string } };

const LASTING_IDS = ['id', 'sub', 'uid', '_id', 'userId'];
const EDITABLE_IDS = ['username', 'email', 'name'];

function firstOf(user: object, fields: string[]): unknown {
  return fields.map((field) => Reflect.get(user, field)).find((value) => value != null);
}

/** Turns an id into a string, so that `1` and `'1'` are the same id. */
function textOf(id: unknown): string | undefined {
  return typeof id === 'string' || typeof id === 'bigint' ? id.toString() : JSON.stringify(id);
}

/** A user's fields without roles and permissions, which can change for the same person. */
function personOf(user: object): object {
  const fields = Object.entries(user).filter(([field]) => !/^(roles?|permissions)$/.test(field));
  return Object.fromEntries(fields);
}

interface Session {
  user: object | null | undefined;
  loading?: boolean;
  error?: unknown;
}

interface UserHistory {
  count: number;
  /** Missing after a sign-out. */
  user?: object;
  id?: string;
  isUncertain: boolean;
  /** Whether the user had no id, so that we had to guess who it is. */
  isGuess?: boolean;
}

function follow(
  last: UserHistory | undefined,
  auth: Session,
  userId: unknown,
): UserHistory | undefined {
  const { user, loading, error } = auth;
  const isUncertain = !!loading || !!error;
  if (!user) {
    if (!last?.user) return last;
    return isUncertain
      ? { ...last, isUncertain }
      : { ...last, count: last.count + 1, user: undefined };
  }

  const lastingId = userId ?? firstOf(user, LASTING_IDS);
  const id = textOf(lastingId ?? firstOf(user, EDITABLE_IDS));
  // With no id, a user whose fields differ after a session check counts as a different user.
  const differs =
    !!last?.user &&
    (id !== last.id ||
      (id === undefined &&
        (isUncertain || last.isUncertain) &&
        !sameKey(personOf(user), personOf(last.user))));
  const isOther = differs || (!!last && !last.user);
  const isGuess =
    id === undefined ? Object.keys(personOf(user)).length > 0 : differs && lastingId === undefined;
  const count = (last?.count ?? 0) + (isOther ? 1 : 0);
  return { count, user, id, isUncertain, isGuess: last?.isGuess || isGuess };
}

/** Counts how often the user has changed, signed out or signed in again. The first sign-in does not count. */
export function useUserChangeCount(auth: Session, userId: unknown): number {
  const history = useWithPrevious<UserHistory | undefined>((last) => follow(last, auth, userId));
  const isGuess = history?.isGuess;
  useEffect(() => {
    if (process.env.NODE_ENV !== 'production' && isGuess) {
      console.warn(
        'AuthProvider: `user` has no id, so an edit can pass for another user and reset the page, or another user for the same one. Pass `userId`, as in userId={user?.profile.sub}.',
      );
    }
  }, [isGuess]);
  return history?.count ?? 0;
}
