'use client';

import type { ReactElement } from 'react';
import { PendingButton } from '../../waits/button/PendingButton';
import { Panel } from '../ui/Panel';
import '../ui/ui.css';

export interface SignInProps {
  /** Called with the role of the sample account that was picked. Its promise makes the button pending. */
  signIn: (role: string) => unknown;
}

/** A sample sign-in form, with one account for each role. */
export function SignIn({ signIn }: SignInProps): ReactElement {
  return (
    <Panel title="Sign in">
      <p className="ui-muted">Pick a sample account. Each may see different panels.</p>
      <div className="ui-line">
        {['admin', 'accountant', 'viewer'].map((role) => (
          <PendingButton
            key={role}
            type="button"
            className="ui-button ui-grow"
            data-primary
            pendingLabel="Signing in"
            onClick={() => signIn(role)}
          >
            As {role}
          </PendingButton>
        ))}
      </div>
    </Panel>
  );
}
