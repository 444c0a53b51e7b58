import type { ComponentType, FC, ReactNode } from 'react';
import type { User } from '../../../src/examples/user-list/UserList';
import { withAuth } from '../../../src/hocs/access/withAuth';
import { compose } from '../../../src/hocs/core/compose';
import { pure } from '../../../src/hocs/core/pure';
import { fetchJson } from '../../../src/waits/data/fetchJson';
import { withData } from '../../../src/hocs/data/withData';
import { withError } from '../../../src/hocs/states/withError';
import { withErrorBoundary } from '../../../src/hocs/states/withErrorBoundary';
import { withLoading } from '../../../src/hocs/states/withLoading';
import { withTheme, type ThemeProps } from '../../../src/hocs/theme/withTheme';

declare const Orders: FC<{ user: User; orders: string[] }>;

// #region sources
const orders = withData('orders', {
  key: ({ page }: { page: number }) => page,
  load: (page, { signal }) => fetchJson<string[]>(`/api/orders?page=${page}`, { signal }),
  passStates: true,
});

const OrdersPage = compose(
  withErrorBoundary, // contains a crash anywhere further in
  withAuth, // nothing is fetched for someone who may not see it
  orders, // sources, which hand their states down
  withLoading, // one spinner for them all
  withError, // one error for them all
  pure, // last, so that it sees only the final props
)(Orders);

export const page = <OrdersPage page={1} />;
// #endregion

declare function List<Item>(props: { items: Item[]; show: (item: Item) => ReactNode }): ReactNode;

// #region generic
// The parameter stays open, and is inferred where the list is used.
const LoadingList = withLoading(List);
export const lengths = <LoadingList items={['a']} show={(item) => item.length} />;

// Here a HOC supplies the prop that decides the parameter, so it has to be named.
export const Users = withData('items', { load: () => fetchJson<User[]>('/api/users') })(List<User>);
// #endregion

/* oxlint-disable typescript/explicit-function-return-type -- The inferred result is what this shows. */
// #region open
export const safely = <Props extends object>(View: ComponentType<Props>) =>
  compose(withErrorBoundary, withLoading)(View);

export const themed = <Props extends ThemeProps>(View: ComponentType<Props>) =>
  withTheme(safely(View));
// #endregion
