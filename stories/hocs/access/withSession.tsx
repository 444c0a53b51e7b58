import type { FC, ReactElement } from 'react';
import { useArgs } from 'storybook/preview-api';
import { AuthProvider } from '../../../src/hocs/access/AuthProvider';

const sessions = {
  admin: { user: { id: 1, name: 'Ada Sample', role: 'admin', permissions: ['read', 'write'] } },
  viewer: { user: { id: 4, name: 'Dev Testcase', role: 'viewer', permissions: ['read'] } },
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

export const withSession = function Session(
  Story: FC<{ args: object }>,
  { args: { session, ...args } }: { args: SessionArgs },
): ReactElement {
  const [, updateArgs] = useArgs();
  return (
    <AuthProvider
      {...sessions[session]}
      logout={() => updateArgs({ session: 'signed out' })}
      retry={() => updateArgs({ session: 'admin' })}
    >
      <Story args={args} />
    </AuthProvider>
  );
};
