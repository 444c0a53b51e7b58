import { expect } from 'storybook/test';
import preview from '../../../.storybook/preview';
import { expectSpinner, expectText } from '../../parts/waiting';
import { refusalControl } from '../fallbacks';
import { hocDocs } from '../hocDocs';
import { storyOf } from '../storyOf';
import { WithAuthDemo } from './demos';
import { AuthProviderDemo, AuthorizedDemo, UseAuthDemo } from './hookDemos';
import { sessionControl, withSession, type SessionArgs } from './withSession';

const meta = preview.type<{ args: SessionArgs }>().meta({
  title: 'HOCs/Access/withAuth',
  component: WithAuthDemo,
  parameters: hocDocs('withAuth'),
  decorators: [withSession],
  args: { session: 'admin', role: 'admin' },
  argTypes: {
    session: sessionControl,
    role: { control: { type: 'inline-radio' }, options: ['admin', 'viewer'] },
    signedOut: refusalControl,
    forbidden: refusalControl,
  },
});

export const Playground = meta.story({ play: expectText('Signed in as admin') });

export const Forbidden = meta.story({
  args: { session: 'viewer' },
  play: expectText('You do not have access to this.'),
});

export const SignedOut = meta.story({
  args: { session: 'signed out' },
  play: expectText('Sign in to see this.'),
});

export const Checking = meta.story({ args: { session: 'loading' }, play: expectSpinner });

export const CheckFailed = meta.story({
  args: { session: 'error' },
  play: expectText(/could not be checked/),
});

export const AuthProvider = meta.story({
  name: 'AuthProvider',
  ...storyOf('AuthProvider', AuthProviderDemo),
  async play({ canvas, userEvent }) {
    await userEvent.click(await canvas.findByRole('button', { name: 'Sign in' }));
    await expect(await canvas.findByText('Your orders')).toBeVisible();
  },
});

export const Authorized = meta.story({
  name: 'Authorized',
  ...storyOf('Authorized', AuthorizedDemo),
  play: expectText('31%'),
});

export const UseAuth = meta.story({
  name: 'useAuth',
  ...storyOf('useAuth', UseAuthDemo),
  play: expectText('Ada Sample'),
});
