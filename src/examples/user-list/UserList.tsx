import type { ReactElement } from 'react';
import { Avatar } from '../ui/Avatar';
import '../ui/ui.css';

export interface User {
  id: number;
  name: string;
  email: string;
  role: string;
}

export interface UserListProps {
  /** The people to list. */
  users: readonly User[];
  /**
   * Whether to show each address under its name.
   * @default true
   */
  showEmail?: boolean;
}

/** A list of people. It has no loading or error logic. */
export function UserList({ users, showEmail = true }: UserListProps): ReactElement {
  if (users.length === 0) return <p className="ui-empty">Nobody here yet.</p>;
  return (
    <ul className="ui-list">
      {users.map(({ id, name, email, role }) => (
        <li key={id} className="ui-line">
          <Avatar name={name} />
          <div className="ui-grow">
            {name}
            {showEmail && <p className="ui-muted">{email}</p>}
          </div>
          <span className="ui-badge">{role}</span>
        </li>
      ))}
    </ul>
  );
}
