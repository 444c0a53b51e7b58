import type { Market } from '../../src/examples/countries/ShopBar';
import type { Member } from '../../src/examples/dashboard/Dashboard';
import type { Product } from '../../src/examples/products/ProductGrid';
import type { Profile } from '../../src/examples/profile/ProfileForm';
import type { Todo } from '../../src/examples/todos/Todos';
import type { User } from '../../src/examples/user-list/UserList';
import { samplePicture } from './samplePicture';

export const sampleUsers: User[] = [
  { id: 1, name: 'Ada Sample', email: 'ada@example.com', role: 'Admin' },
  { id: 2, name: 'Ben Example', email: 'ben@example.com', role: 'Editor' },
  { id: 3, name: 'Cleo Placeholder', email: 'cleo@example.com', role: 'Editor' },
  { id: 4, name: 'Dev Testcase', email: 'dev@example.com', role: 'Viewer' },
];

/** The rates are made up. */
export const sampleMarkets: Market[] = [
  { code: 'FR', name: 'France', currency: 'EUR', rate: 1 },
  { code: 'JP', name: 'Japan', currency: 'JPY', rate: 160 },
  { code: 'SE', name: 'Sweden', currency: 'SEK', rate: 11 },
  { code: 'CH', name: 'Switzerland', currency: 'CHF', rate: 0.95 },
  { code: 'GB', name: 'United Kingdom', currency: 'GBP', rate: 0.85 },
];

export const sampleTodos: (Todo & { team: string })[] = [
  { id: '1', title: 'Pick a spinner', owner: 'Ada', team: 'design' },
  { id: '2', title: 'Review the filmstrips', owner: 'Ada', team: 'design' },
  { id: '3', title: 'Delete the last cast', owner: 'Ada', team: 'design' },
  { id: '4', title: 'Tune the easing', owner: 'Ben', team: 'design' },
  { id: '5', title: 'Speed up the chart', owner: 'Cleo', team: 'platform' },
  { id: '6', title: 'Try it on a slow phone', owner: 'Dev', team: 'platform' },
].map((todo) => ({ ...todo, done: todo.id === '3' }));

export const sampleSales = {
  revenue: Object.entries({ Jan: 42, Feb: 55, Mar: 48, Apr: 71, May: 64, Jun: 86 }).map(
    ([month, amount]) => ({ month, amount }),
  ),
  summary: { orders: 1284, customers: 562 },
  channels: [
    { name: 'Web shop', share: 64 },
    { name: 'Resellers', share: 36 },
  ],
};

export const sampleMembers: Member[] = [
  { name: 'Ada Sample', role: 'admin', permissions: ['billing'] },
  { name: 'Ben Example', role: 'accountant', permissions: ['billing'] },
  { name: 'Dev Testcase', role: 'viewer', permissions: [] },
];

export const sampleProducts: Product[] = [
  'Cube',
  'Cone',
  'Ball',
  'Block',
  'Wedge',
  'Marble',
  'Brick',
  'Prism',
  'Globe',
  'Tile',
].map((name, index) => ({
  id: index + 1,
  name: `Sample ${name}`,
  price: 9 + index * 4.5,
  stock: index === 3 ? 0 : 12 - index,
  picture: `data:image/svg+xml,${encodeURIComponent(samplePicture(index + 1))}`,
}));

export const sampleProfiles: [Profile, Profile] = [
  { name: 'Ada Sample', title: 'Motion designer', about: 'Tunes easings.', views: 127 },
  { name: 'Ben Example', title: 'Front-end developer', about: 'Deletes casts.', views: 41 },
];

export interface Data {
  users: User[];
  markets: Market[];
  country: { code: string };
  todos: typeof sampleTodos;
  sales: typeof sampleSales;
  session: Member | null;
  products: Product[];
  profiles: Profile[];
  /** Whose profile is the session's, counted from 1. */
  me: number;
}

/** A copy that one backend may change. */
export function sampleData(empty: boolean): Data {
  const list = <Item>(items: Item[]): Item[] => (empty ? [] : structuredClone(items));
  const { revenue, summary, channels } = sampleSales;
  return {
    users: list(sampleUsers),
    markets: list(sampleMarkets),
    country: { code: 'FR' },
    todos: list(sampleTodos),
    sales: {
      revenue: list(revenue),
      channels: list(channels),
      summary: empty ? { orders: 0, customers: 0 } : summary,
    },
    session: null,
    products: list(sampleProducts),
    profiles: structuredClone(sampleProfiles),
    me: 1,
  };
}
