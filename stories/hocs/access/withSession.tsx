import type { FC, ReactElement } from 'react';
import { fn } from 'storybook/test';
import { AuthProvider } from '../../../src/hocs/access/AuthProvider';

const logout = fn().mockName('logout');

const sessions = {
  admin: { user: { name: 'Ada Sample', role: 'admin', permissions: ['read', 'write'] } },
  viewer: { user: { name: 'Dev Testcase', role: 'viewer', permissions: ['read'] } },
  'signed out': { user: null },
  loading: { user: null, loading: true },
  error: { user: null, error: 'The session could not be checked.' },
};

export interface SessionArgs {
  session: keyof typeof sessions;
}

export const sessionControl = {
  control: { type: 'radio' as const },
  options: Object.keys(sessions),
  description: 'What the app passes to `AuthProvider`.',
};

export function withSession(
  Story: FC<{ args: object }>,
  { args }: { args: SessionArgs },
): ReactElement {
  return (
    <AuthProvider {...sessions[args.session]} logout={logout}>
      <Story args={args} />
    </AuthProvider>
  );
}
