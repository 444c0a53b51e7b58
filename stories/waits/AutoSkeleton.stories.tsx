import { useState } from 'react';
import { expect } from 'storybook/test';
import preview from '../../.storybook/preview';
import { ProductGrid } from '../../src/examples/products/ProductGrid';
import { ProfileForm } from '../../src/examples/profile/ProfileForm';
import { Avatar } from '../../src/examples/ui/Avatar';
import { Panel } from '../../src/examples/ui/Panel';
import { UserList } from '../../src/examples/user-list/UserList';
import { AutoSkeleton } from '../../src/waits/skeleton/AutoSkeleton';
import props from '../../src/waits/skeleton/AutoSkeleton.tsx?props';
import { sampleProducts, sampleProfiles, sampleUsers } from '../backend/sampleData';
import { Button } from '../parts/Button';
import { inBox } from '../parts/inBox';
import { expectSpinner } from '../parts/waiting';
import { forcedColors, reducedMotion } from '../spinners/indicatorStories';
import { toFields } from '../../workshop/controls/toFields';
import { codeOf } from '../hocs/sources';

const meta = preview.meta({
  title: 'Waits/AutoSkeleton',
  // Links and baselines name its stories by this.
  id: 'hocs-states-autoskeleton',
  component: AutoSkeleton,
  decorators: [inBox({ width: 400 })],
  args: { loading: true, label: 'Loading', decorative: false },
  parameters: {
    useIt: false,
    fields: toFields(props).map((field) =>
      field.name === 'as'
        ? { ...field, kind: 'choice', options: ['div', 'section', 'tbody'] }
        : field,
    ),
  },
  render: (args) => (
    <AutoSkeleton {...args}>
      {args.children || (
        <Panel title="Team">
          <UserList users={sampleUsers} />
        </Panel>
      )}
    </AutoSkeleton>
  ),
  play: expectSpinner,
});

/** Switch `loading` off: nothing moves. The guide [Which wait](?path=/docs/guides-which-wait--docs) has the limits. */
export const Playground = meta.story({
  parameters: { docs: codeOf('AutoSkeleton') },
  play: async ({ canvas, args }) => {
    await expect(canvas.queryAllByRole('listitem')).toHaveLength(args.loading ? 0 : 4);
  },
});

export const Cards = meta.story({
  render: (args) => (
    <AutoSkeleton {...args}>
      <ProductGrid products={sampleProducts.slice(0, 2)} />
    </AutoSkeleton>
  ),
});

/** `keep` leaves an element legible, `block` draws it as one shape, and `hide` leaves its room empty. */
export const Marked = meta.story({
  render: (args) => (
    <AutoSkeleton {...args}>
      <div className="ui-panel">
        <h2 className="ui-title" data-skeleton="keep">
          Your plan
        </h2>
        <div className="ui-line">
          <Avatar name="Sample Plan" />
          <span className="ui-grow">The sample plan, paid by the month</span>
          <button type="button" className="ui-button" data-skeleton="hide">
            Cancel
          </button>
        </div>
        <p className="ui-empty" data-skeleton="block">
          No invoices yet.
        </p>
      </div>
    </AutoSkeleton>
  ),
});

/** Around rows, it has to be the `tbody`. */
export const TableRows = meta.story({
  args: { as: 'tbody' },
  render: (args) => (
    <Panel title="Team">
      <table style={{ lineHeight: 2.2, textAlign: 'start' }}>
        <thead>
          <tr>
            {['Name', 'Address', 'Role'].map((column) => (
              <th key={column} style={{ textAlign: 'start' }}>
                {column}
              </th>
            ))}
          </tr>
        </thead>
        <AutoSkeleton {...args}>
          {sampleUsers.map(({ id, name, email, role }) => (
            <tr key={id}>
              <td>{name}</td>
              <td>{email}</td>
              <td>{role}</td>
            </tr>
          ))}
        </AutoSkeleton>
      </table>
    </Panel>
  ),
});

/** A change of `loading` remounts nothing, so what was typed comes back. */
export const OverAForm = meta.story({
  render: function Reloading(args) {
    const [loading, setLoading] = useState(false);
    return (
      <>
        <Panel title="Your profile">
          <AutoSkeleton {...args} loading={loading}>
            <ProfileForm profile={sampleProfiles[0]} save={async () => {}} />
          </AutoSkeleton>
        </Panel>
        <Button onClick={() => setLoading(!loading)}>{loading ? 'Finish' : 'Reload'}</Button>
      </>
    );
  },
  async play({ canvas, userEvent }) {
    const toggle = canvas.getByRole('button', { name: 'Reload' });
    await userEvent.type(canvas.getByLabelText('Job title'), ', senior');
    await userEvent.click(toggle);
    await userEvent.click(toggle);
    await expect(canvas.getByRole('textbox', { name: 'Job title' })).toHaveValue(
      'Motion designer, senior',
    );
    await userEvent.click(toggle);
    await expect(canvas.queryByRole('textbox')).toBeNull();
  },
});

export const ReducedMotion = meta.story({ parameters: { chromatic: reducedMotion.chromatic } });

export const ForcedColours = meta.story({ parameters: { chromatic: forcedColors.chromatic } });
