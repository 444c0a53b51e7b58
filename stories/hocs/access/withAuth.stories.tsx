import preview from '../../../.storybook/preview';
import { expectSpinner, expectText } from '../../parts/waiting';
import { refusalControl } from '../fallbacks';
import { hocDocs } from '../hocDocs';
import { WithAuthDemo } from './demos';
import { sessionControl, withSession, type SessionArgs } from './withSession';

const meta = preview.type<{ args: SessionArgs }>().meta({
  title: 'HOCs/Access/withAuth',
  component: WithAuthDemo,
  parameters: hocDocs('withAuth'),
  decorators: [withSession],
  args: { session: 'admin', role: 'admin', title: 'Account' },
  argTypes: {
    session: sessionControl,
    role: { control: { type: 'inline-radio' }, options: ['admin', 'viewer'] },
    signedOut: refusalControl,
    forbidden: refusalControl,
  },
});

export const Playground = meta.story({ play: expectText('Signed in as Ada Sample.') });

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
