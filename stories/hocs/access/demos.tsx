import type { ReactElement } from 'react';
import { Panel } from '../../../src/examples/ui/Panel';
import { withAuth, type AuthOptions, type AuthProps } from '../../../src/hocs/access/withAuth';
import { withPermission, type PermissionOptions } from '../../../src/hocs/access/withPermission';
import { Button, type ButtonProps } from '../../parts/Button';
import { demo } from '../demo';
import { Person } from '../parts/Person';

function Account({ user, logout }: AuthProps<{ name: string; role: string }>): ReactElement {
  return (
    <Person name={user.name} detail={`Signed in as ${user.role}`}>
      <Button onClick={logout}>Sign out</Button>
    </Person>
  );
}

/**
 * Change `session` to see each state. Put `AuthProvider` around the app. To redirect, give it a
 * fallback such as `signedOut={<Navigate to="/login" />}`. A failed session check shows an error and
 * never redirects. The guide [Data and sessions](?path=/docs/guides-data-and-sessions--docs) says
 * what becomes of the page when the session changes.
 *
 * A context cannot carry your user type, so the component's own type for `user` is trusted. To pin
 * it, write `withAuth<User>()`.
 */
export const WithAuthDemo = demo(
  ({ role, signedOut, forbidden }: Omit<AuthOptions, 'permission'>) => {
    const AdminAccount = withAuth({ role, signedOut, forbidden })(Account);
    return AdminAccount;
  },
);

interface Needed {
  /** The permissions that the user must have. */
  permissions: string[];
}

interface Publishing {
  /** Called by the guarded button. */
  onPublish: ButtonProps['onClick'];
}

/** Anyone may read the draft. Change `session`: only someone who may write gets the button. */
export const WithPermissionDemo = demo(({ permissions, fallback }: Needed & PermissionOptions) => {
  const WriterButton = withPermission(permissions, { fallback })(Button);

  function Page({ onPublish }: Publishing): ReactElement {
    return (
      <Panel title="Release notes" aside={<span className="ui-badge">Draft</span>}>
        <p className="ui-muted">The sample app now waits more gracefully.</p>
        <WriterButton onClick={onPublish}>Publish</WriterButton>
      </Panel>
    );
  }
  return Page;
});
