import type { ReactElement } from 'react';
import { UserList, type User } from './UserList';
import '../ui/ui.css';
import './UserSearch.css';

export interface UserSearchProps {
  /** What is in the field. */
  query: string;
  /** Called on each keystroke. */
  setQuery: (query: string) => void;
  /** The people who were found. */
  users: readonly User[];
}

/** A search field above its results. It has no loading or error logic. */
export function UserSearch({ query, setQuery, users }: UserSearchProps): ReactElement {
  return (
    <div className="user-search">
      <input
        type="search"
        className="ui-input"
        aria-label="Find a person"
        placeholder="Find a person"
        value={query}
        onChange={({ target }) => setQuery(target.value)}
      />
      {users.length > 0 ? (
        <UserList users={users} />
      ) : (
        <p className="ui-empty">Nobody matches this search.</p>
      )}
    </div>
  );
}
