'use client';

import type { ReactElement, ReactNode } from 'react';
import { PendingButton } from '../../waits/button/PendingButton';
import { Avatar } from '../ui/Avatar';
import '../ui/ui.css';
import './Dashboard.css';

export interface Member {
  name: string;
  role: string;
  permissions: readonly string[];
}

export interface DashboardProps {
  /** Who is signed in. */
  user: Member;
  /** Signs the user out. Its button is pending until a returned promise settles. */
  logout: () => unknown;
  /** The path of the current page. */
  path: string;
  /** Goes to another page. */
  navigate: (path: string) => unknown;
  /** The panels of the page. */
  children?: ReactNode;
}

const PAGES = { '/': 'Overview', '/team': 'Team', '/settings': 'Settings' };

/** The frame of an app: its pages, who is signed in, and a grid for panels. */
export function Dashboard({
  user,
  logout,
  path,
  navigate,
  children,
}: DashboardProps): ReactElement {
  return (
    <div className="dashboard">
      <nav className="ui-panel ui-line" aria-label="Pages">
        {Object.entries(PAGES).map(([to, name]) => (
          <button
            key={to}
            type="button"
            className="ui-button"
            data-quiet
            aria-current={to === path ? 'page' : undefined}
            onClick={() => navigate(to)}
          >
            {name}
          </button>
        ))}
        <span className="ui-grow" />
        <Avatar name={user.name} />
        {user.name}
        <PendingButton
          type="button"
          className="ui-button"
          pendingLabel="Signing out"
          onClick={() => logout()}
        >
          Sign out
        </PendingButton>
      </nav>
      {children}
    </div>
  );
}
