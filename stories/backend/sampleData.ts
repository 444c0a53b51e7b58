import type { User } from '../../src/examples/user-list/UserList';

export const sampleUsers: User[] = [
  { id: 1, name: 'Ada Sample', email: 'ada@example.com', role: 'Admin' },
  { id: 2, name: 'Ben Example', email: 'ben@example.com', role: 'Editor' },
  { id: 3, name: 'Cleo Placeholder', email: 'cleo@example.com', role: 'Editor' },
  { id: 4, name: 'Dev Testcase', email: 'dev@example.com', role: 'Viewer' },
];

export interface Data {
  users: User[];
}

/** A copy that one backend may change. */
export function sampleData(empty: boolean): Data {
  const list = <Item>(items: Item[]): Item[] => (empty ? [] : structuredClone(items));
  return { users: list(sampleUsers) };
}
