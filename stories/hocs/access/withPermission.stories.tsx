import { fn } from 'storybook/test';
import preview from '../../../.storybook/preview';
import { choice } from '../../parts/controls';
import { expectText } from '../../parts/waiting';
import { refusalControl } from '../fallbacks';
import { hocDocs } from '../hocDocs';
import { WithPermissionDemo } from './demos';
import { sessionControl, withSession, type SessionArgs } from './withSession';

const meta = preview.type<{ args: SessionArgs }>().meta({
  title: 'HOCs/Access/withPermission',
  component: WithPermissionDemo,
  parameters: hocDocs('withPermission'),
  decorators: [withSession],
  args: { session: 'admin', permissions: ['read', 'write'], onPublish: fn() },
  argTypes: {
    session: sessionControl,
    permissions: choice({
      "['read']": ['read'],
      "['read', 'write']": ['read', 'write'],
      "['delete']": ['delete'],
    }),
    fallback: refusalControl,
  },
});

export const Playground = meta.story({ play: expectText('Publish') });

export const Forbidden = meta.story({
  args: { session: 'viewer' },
  play: expectText('You do not have access to this.'),
});
