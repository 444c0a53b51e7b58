'use client';

import { useInsertionEffect, useRef, type ReactElement, type ReactNode } from 'react';
import { checkOptions } from '../core/expectUsage';
import type { None } from '../core/Hoc';
import { renderError } from '../states/ErrorMessage';
import { renderFallback, type Fallback } from '../states/Fallback';
import { useWait } from '../states/LoadingGate';
import { useDefaults, useOwner } from '../states/MeanwhileProvider';
import { AuthContext, useAuth, type Auth, type AuthUser } from './AuthProvider';
import { Hidden } from './Hidden';

export interface AuthorizedProps<FallbackProps = None> {
  /** A role that the user must have. From a list, any one will do. */
  role?: string | readonly string[];
  /** A permission that the user must have. From a list, all are needed. */
  permission?: string | readonly string[];
  /** What stands in while nobody is signed in. The default is the provider's, or else a line of text. */
  signedOut?: Fallback<FallbackProps>;
  /** What stands in for a user who is not allowed. The default is the provider's, or else a line of text. */
  forbidden?: Fallback<FallbackProps>;
  /** The props for a fallback that is a component. */
  fallbackProps?: FallbackProps;
  /** What an allowed user sees. */
  children?: ReactNode;
}

function allows(user: AuthUser, { role, permission = [] }: AuthorizedProps<never>): boolean {
  // Flattened, so that a string where a list should be is never searched for a substring.
  const roles = [user.role, user.roles].flat();
  const permissions = [user.permissions].flat();
  const among = (held: unknown[]) => (name: string) => !!name && held.includes(name);
  return (
    (role === undefined || [role].flat().some(among(roles))) &&
    [permission].flat().every(among(permissions))
  );
}

/** The guard, for as long as the user stays the same. */
function Guard<FallbackProps extends object>(props: AuthorizedProps<FallbackProps>): ReactElement {
  const { role, permission, fallbackProps = {}, children } = props;
  const auth = useAuth();
  const { user, loading = false, error, retry } = auth;
  const { texts } = useDefaults();
  const allowed = !!user && allows(user, { role, permission });

  /* oxlint-disable react/refs -- It holds what was last committed. As state, it would double every render. */
  const last = useRef<
    { visible: boolean; content?: { auth: Auth; children: ReactNode } } | undefined
  >(undefined);
  const stays = allowed && !error && last.current?.visible;
  const { waiting, standIn } = useWait({ loading: loading && !stays, fallbackProps });
  const visible = allowed && !error && !waiting;
  // While the session is in doubt the content is put away as it was, with the session that it had.
  const mayReturn = user ? allowed : loading || !!error;
  const content = visible ? { auth, children } : mayReturn ? last.current?.content : undefined;
  useInsertionEffect(() => {
    last.current = { visible, content };
  });

  function renderRefusal(): ReactNode {
    if (waiting) return standIn?.node;
    if (error) return renderError(undefined, { error, retry }, fallbackProps);
    const state = user ? 'forbidden' : 'signedOut';
    const fallback = props[state] === undefined ? auth[state] : props[state];
    return fallback === undefined ? (
      <span>{texts[state]}</span>
    ) : (
      renderFallback(fallback, fallbackProps)
    );
  }

  return (
    <>
      {content && (
        <Hidden when={!visible}>
          <AuthContext.Provider value={content.auth}>{content.children}</AuthContext.Provider>
        </Hidden>
      )}
      {!visible && renderRefusal()}
    </>
  );
  /* oxlint-enable react/refs */
}

const PROPS = ['role', 'permission', 'signedOut', 'forbidden', 'fallbackProps', 'children'];

/**
 * Renders its children only for a user who is allowed, and otherwise one of four states: loading,
 * error, signed out or forbidden. This hides UI and no more: the server must still check.
 */
export function Authorized<FallbackProps extends object = None>(
  props: AuthorizedProps<FallbackProps>,
): ReactElement {
  // Build tools add `data-*` to every element, and a parent that clones its child adds its own.
  const own = Object.entries(props).filter(
    ([name]) => !/^(data-|aria-|on[A-Z]|(className|style|ref)$)/.test(name),
  );
  checkOptions({ name: 'Authorized', guard: true }, Object.fromEntries(own), PROPS);
  return <Guard {...props} key={useOwner()} />;
}
