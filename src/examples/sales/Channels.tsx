import type { ReactElement } from 'react';
import '../ui/ui.css';

export interface ChannelsProps {
  /** Where the orders came from, with each one's share in percent. */
  channels: readonly { name: string; share: number }[];
}

/** The share of each sales channel. */
export function Channels({ channels }: ChannelsProps): ReactElement {
  if (channels.length === 0) return <p className="ui-empty">No orders yet.</p>;
  return (
    <ul className="ui-list">
      {channels.map(({ name, share }) => (
        <li key={name} className="ui-line">
          <span className="ui-grow">{name}</span>
          <span className="ui-badge">{share}%</span>
        </li>
      ))}
    </ul>
  );
}
