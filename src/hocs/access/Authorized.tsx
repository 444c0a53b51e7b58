'use client';

import type { ReactElement, ReactNode } from 'react';
import { checkOptions } from '../core/expectUsage';
import type { None } from '../../waits/core/None';
import { useWithPrevious } from '../../waits/core/useWithPrevious';
import { renderFallback, type Fallback } from '../../waits/core/Fallback';
import { renderError } from '../../waits/error/renderError';
import { Report } from '../../waits/inspect/Report';
import { useForced } from '../../waits/inspect/useForced';
import { inRow } from '../../waits/loading/inRow';
import { useDefaults } from '../../waits/provider/useDefaults';
import { useSessionKey } from '../../waits/core/useSessionKey';
import { useWait } from '../../waits/loading/useWait';
import { WaitChain } from '../../waits/loading/WaitChain';
import { AuthContext, useAuth, type Auth, type AuthUser } from './AuthProvider';
import { Hidden } from './Hidden';

export interface AuthorizedProps<FallbackProps = None> {
  /** A role that the user must have. With a list, any one of them is enough. */
  role?: string | readonly string[];
  /** A permission that the user must have. With a list, all of them are required. */
  permission?: string | readonly string[];
  /** Shown while nobody is signed in. The default is `AuthProvider`'s, or else a line of text. */
  signedOut?: Fallback<FallbackProps>;
  /** Shown to a user who is not allowed. The default is `AuthProvider`'s, or else a line of text. */
  forbidden?: Fallback<FallbackProps>;
  /** The props for a fallback that is a component. */
  fallbackProps?: FallbackProps;
  /** What an allowed user sees. */
  children?: ReactNode;
}

function allows(user: AuthUser, { role, permission = [] }: AuthorizedProps<never>): boolean {
  // Flatten into arrays, so that `includes` never matches part of a string.
  const roles = [user.role, user.roles].flat();
  const permissions = [user.permissions].flat();
  const among = (held: unknown[]) => (name: string) => !!name && held.includes(name);
  return (
    (role === undefined || [role].flat().some(among(roles))) &&
    [permission].flat().every(among(permissions))
  );
}

type Verdict = 'allowed' | 'forbidden' | 'signedOut';

/** What is rendered for a verdict: the children or a fallback. Either may contain the user's input. */
interface Page {
  verdict: Verdict;
  auth: Auth;
  node: ReactNode;
}

/** The guard itself. `Authorized` remounts it when the user changes. */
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

  // Keep the verdict during a later session check, unless it changes or the check fails.
  const standing = useWithPrevious<Verdict | undefined>((last) =>
    !error && !forced.isLoading && (!loading || last === verdict) ? verdict : undefined,
  );
  const { isWaiting, isShowing, spinner, chain, reveal } = useWait({
    loading: loading && !standing,
    waitReason: error ? 'retrying' : undefined,
    fallbackProps,
  });
  const isUncertain = isWaiting || !!error;

  function renderVerdict(): ReactNode {
    if (verdict === 'allowed') return children;
    const fallback = props[verdict] === undefined ? auth[verdict] : props[verdict];
    if (fallback === undefined) return <span>{texts[verdict]}</span>;
    return renderFallback(fallback, fallbackProps);
  }

  // While the session is uncertain, the page is hidden but stays mounted, with its previous
  // session.
  const page = useWithPrevious<Page | undefined>((last) => {
    if (!isUncertain) return { verdict, auth, node: renderVerdict() };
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
        <Hidden key={page.verdict} when={isUncertain}>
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
 * Renders its children only for an allowed user. Otherwise it shows a spinner, an error, or the
 * signed-out or forbidden fallback. This only hides UI: the server must still check.
 */
export function Authorized<FallbackProps extends object = None>(
  props: AuthorizedProps<FallbackProps>,
): ReactElement {
  // Ignore `data-*` props from build tools, and props that a parent adds with `cloneElement`.
  const own = Object.entries(props).filter(
    ([name]) => !/^(data-|aria-|on[A-Z]|(className|style|ref)$)/.test(name),
  );
  checkOptions({ name: 'Authorized', guard: true }, Object.fromEntries(own), PROPS);
  return <Guard {...props} key={useSessionKey()} />;
}
