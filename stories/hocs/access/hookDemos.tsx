import { useState, type ReactElement } from 'react';
import { Authorized } from '../../../src/hocs/access/Authorized';
import { AuthProvider, useAuth } from '../../../src/hocs/access/AuthProvider';
import { Button } from '../../parts/Button';
import { Person } from '../parts/Person';
import { Stat } from '../parts/Stat';

export function UseAuthDemo(): ReactElement {
  const { user, loading } = useAuth<{ name: string }>();
  return <Person name={user?.name ?? 'Guest'} detail={loading ? 'Checking…' : 'Welcome back'} />;
}

export function AuthorizedDemo(): ReactElement {
  return (
    <>
      <Stat caption="Orders, for everyone" value="1,284" />
      <Authorized permission="write">
        <Stat caption="Margin, for those who may write" value="31%" />
      </Authorized>
    </>
  );
}

export function AuthProviderDemo(): ReactElement {
  const [user, setUser] = useState<{ name: string } | null>(null);
  const signIn = <Button onClick={() => setUser({ name: 'Ada Sample' })}>Sign in</Button>;
  return (
    <AuthProvider user={user} signedOut={signIn}>
      <Authorized>
        <Stat caption="Your orders" value="12">
          <Button onClick={() => setUser(null)}>Sign out</Button>
        </Stat>
      </Authorized>
    </AuthProvider>
  );
}
