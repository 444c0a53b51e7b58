'use client';

import type { ReactElement, ReactNode } from 'react';
import { checkOptions } from '../core/expectUsage';
import type { None } from '../../waits/core/None';
import { useCarried } from '../../waits/core/useCarried';
import { renderFallback, type Fallback } from '../../waits/core/Fallback';
import { renderError } from '../../waits/error/renderError';
import { Report } from '../../waits/inspect/Report';
import { useForced } from '../../waits/inspect/useForced';
import { inRow } from '../../waits/loading/inRow';
import { useDefaults } from '../../waits/provider/useDefaults';
import { useOwner } from '../../waits/core/useOwner';
import { useWait } from '../../waits/loading/useWait';
import { WaitChain } from '../../waits/loading/WaitChain';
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

type Verdict = 'allowed' | 'forbidden' | 'signedOut';

/** What a verdict shows: the children or a fallback. Either may hold what the user has typed. */
interface Page {
  verdict: Verdict;
  auth: Auth;
  node: ReactNode;
}

/** The guard, for as long as the user stays the same. */
function Guard<FallbackProps extends object>(props: AuthorizedProps<FallbackProps>): ReactElement {
  const { role, permission, fallbackProps = {}, children } = props;
  const auth = useAuth();
  const forced = useForced();
  const { user, retry } = auth;
  const [loading, error] = [forced.isLoading ?? !!auth.loading, forced.error ?? auth.error];
  const { texts } = useDefaults();
  const verdict = !user
    ? 'signedOut'
    : allows(user, { role, permission })
      ? 'allowed'
      : 'forbidden';

  // A verdict stands through a later check, for as long as nothing speaks against it.
  const standing = useCarried<Verdict | undefined>((last) =>
    !error && !forced.isLoading && (!loading || last === verdict) ? verdict : undefined,
  );
  const { isWaiting, isShowing, spinner, chain, reveal } = useWait({
    loading: loading && !standing,
    waitReason: error ? 'retrying' : undefined,
    fallbackProps,
  });
  const inDoubt = isWaiting || !!error;

  function renderVerdict(): ReactNode {
    if (verdict === 'allowed') return children;
    const fallback = props[verdict] === undefined ? auth[verdict] : props[verdict];
    if (fallback === undefined) return <span>{texts[verdict]}</span>;
    return renderFallback(fallback, fallbackProps);
  }

  // While the session is in doubt the page is put away as it was, with the session that it had.
  const page = useCarried<Page | undefined>((last) => {
    if (!inDoubt) return { verdict, auth, node: renderVerdict() };
    const isUnknown = !user && (loading || !!error);
    return isUnknown || last?.verdict === verdict ? last : undefined;
  });

  return (
    <WaitChain {...chain}>
      <Report
        isLoading={loading && !standing}
        standIn={isShowing ? 'fallback' : undefined}
        reason={chain.reason}
        failure={error ? { error } : undefined}
        instead={verdict === 'allowed' ? undefined : verdict}
      />
      {page && (
        <Hidden key={page.verdict} when={inDoubt}>
          <AuthContext.Provider value={page.auth}>{page.node}</AuthContext.Provider>
        </Hidden>
      )}
      {isWaiting
        ? inRow(undefined, spinner, reveal)
        : !!error && renderError(undefined, { error, retry }, fallbackProps)}
    </WaitChain>
  );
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
